const handler = async (req, res) => {
  res.setHeader('Access-Control-Allow-Origin', '*')
  if (req.method === 'OPTIONS') return res.status(200).end()
  if (req.method !== 'POST') {
    res.status(405).json({ error: 'Use POST' })
    return
  }

  try {
    const name = req.body.name.trim()
    res.setHeader('Set-Cookie', [`name=${encodeURIComponent(name)}; Path=/`, 'seen=1; Expires=Wed, 21 Oct 2099 07:28:00 GMT'])
    res.redirect(303, '/welcome')
  } catch {
    res.status(400).json({ error: 'No name' })
  }
}

export default handler

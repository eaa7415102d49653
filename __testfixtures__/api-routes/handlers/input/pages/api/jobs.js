let done = 0

export default async function handler(req, res) {
  if (req.method === 'POST') {
    res.status(202).json({ done })
    await Promise.resolve()
    done += 1
  } else {
    res.json({ done })
  }
}

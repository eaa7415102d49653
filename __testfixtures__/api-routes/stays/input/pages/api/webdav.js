export default async function handler(req, res) {
  if (req.method === 'PROPFIND') return res.status(207).end()
  res.status(405).end()
}

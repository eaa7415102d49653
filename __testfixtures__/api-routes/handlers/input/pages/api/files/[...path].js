export default function handler(req, res) {
  if (req.method === 'GET') res.json({ path: req.query.path })
  if (req.method !== 'GET') res.status(405).end()
}

export default async function handler(req, res) {
  if (!req.query.id) res.status(400).end()
  res.json({})
}

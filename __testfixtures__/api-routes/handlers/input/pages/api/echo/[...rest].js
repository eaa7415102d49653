export default function handler(req, res) {
  setTimeout(() => res.json({ rest: req.query.rest }))
}

export default function handler(req, res) {
  res.json({ word: req.query.word })
}

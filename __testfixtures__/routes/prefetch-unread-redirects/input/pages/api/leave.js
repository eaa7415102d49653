export default function leave(req, res) {
  res.end()
}

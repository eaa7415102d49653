export default function handler(req, res) {
  res.setHeader('Cache-Control', 'max-age=60')
  res.end()
}

export default function handler(req, res) {
  const { method, query, body, cookies } = req
  res.json({ method, query, body, cookies, url: req.url, tag: req.headers['x-tag'] })
}

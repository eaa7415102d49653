export default function leave(req, res) {
  res.redirect(req.headers.referer.replace('/start', '/static'))
}

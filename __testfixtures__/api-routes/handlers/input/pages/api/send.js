const VALUES = { text: 'héllo', bytes: Buffer.from([1, 2]), number: 7, object: { a: 1 }, nothing: null, empty: '' }

export default (req, res) => {
  if (req.query.away) return res.redirect(`/there?from=${req.query.away}`)
  if (req.query.fail) return res.status(new Error().status).end()
  if (req.query.moved) {
    res.writeHead(301, { Location: '/new' })
    res.end()
    return
  }
  if (req.query.status) res.statusCode = Number(req.query.status)
  if (req.query.type) res.setHeader('Content-Type', req.query.type)
  res.send(VALUES[req.query.kind])
}

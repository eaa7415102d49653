function addRoutes(server, site) {
  server.get('/p/:id', (req, res) => site.render(req, res, '/post', req.params))
}

exports.addRoutes = addRoutes

const express = require('express')
const next = require('next')
const { addRoutes } = require('./server-routes')

const app = next({})
const server = express()
addRoutes(server, app)
server.all('*', (req, res) => app.render(req, res, req.path, req.query))

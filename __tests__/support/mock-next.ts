// Stands in for Next.js where a test is about copies and processes: it serves each file of `pages/` as it was built.
export const MOCK_NEXT = `#!/usr/bin/env node
const fs = require('node:fs')
const path = require('node:path')
const log = (line) => process.env.MOCK_LOG && fs.appendFileSync(process.env.MOCK_LOG, line + '\\n')

if (process.argv[2] === 'build') {
  const pages = {}
  for (const file of fs.readdirSync('pages')) pages['/' + path.parse(file).name] = require(path.resolve('pages', file))
  const staticRoutes = Object.keys(pages).map((page) => ({ page, regex: '^' + page + '$' }))
  fs.mkdirSync('.next')
  fs.writeFileSync('.next/BUILD_ID', 'mock')
  fs.writeFileSync('.next/pages.json', JSON.stringify(pages))
  fs.writeFileSync('.next/routes-manifest.json', JSON.stringify({ staticRoutes }))
  fs.writeFileSync('next-env.d.ts', '')
} else {
  const pages = require(path.resolve('.next/pages.json'))
  const server = require('node:http').createServer((request, response) => {
    if (pages[request.url] === 'hang') return log('hangs')
    response.writeHead(request.url in pages ? 200 : 404, { 'content-type': 'text/html' }).end(pages[request.url])
  })
  log('pid ' + process.pid)
  server.listen(0, process.argv[4], () => console.log('Local: http://localhost:' + server.address().port + '\\nReady'))
}
`

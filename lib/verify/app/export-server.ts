import { createReadStream, statSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { pipeline } from 'node:stream'
import { lookup } from 'mrmime'
import { isInside } from '../copy/working-tree.js'
import { listen, type Server } from '../system/loopback.js'

function fileFor(url: string, folder: string, basePath: string): string | undefined {
  try {
    const path = decodeURIComponent(url.split('?')[0]!)
    if (!`${path}/`.startsWith(`${basePath}/`)) return undefined
    const name = join(folder, path.slice(basePath.length).replace(/\/$/, ''))
    return [name, `${name}.html`, join(name, 'index.html')].find(
      (file) => isInside(folder, file) && statSync(file, { throwIfNoEntry: false })?.isFile(),
    )
  } catch {
    // A malformed escape, or a path through a file.
    return undefined
  }
}

/** Serves the result of `output: 'export'` as a static host does. `next start` refuses to. */
export function serveExport(folder: string, basePath: string, hostname: string): Promise<Server> {
  const server = createServer((request, response) => {
    const found = fileFor(request.url ?? '/', folder, basePath)
    const file = found ?? join(folder, '404.html')
    response.writeHead(found ? 200 : 404, { 'content-type': lookup(file) ?? 'application/octet-stream' })
    pipeline(createReadStream(file), response, () => {})
  })
  return listen(server, hostname)
}

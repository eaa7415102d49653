import { createServer, request as forward } from 'node:http'
import { connect } from 'node:net'
import { pipeline } from 'node:stream'
import type { Headers } from '../crawl/request.js'
import { listen, type Server } from '../system/loopback.js'

export interface Rules {
  /** Those of the app's sides. */
  origins: Set<string>
  /** Sent to these and to no other. */
  headers: Headers
  allows: (url: URL) => boolean
}

/**
 * A proxy for all that the browser sends. Playwright's own interception sees neither the later steps of a redirect
 * nor a WebSocket, and it carries added headers along a redirect to another origin.
 */
export function openGate({ origins, headers, allows }: Rules): Promise<Server> {
  const server = createServer((request, response) => {
    const url = URL.canParse(request.url!) ? new URL(request.url!) : undefined
    const isApp = url !== undefined && origins.has(url.origin)
    if (url?.protocol !== 'http:' || !(isApp || allows(url)) || request.method !== 'GET') return void response.destroy()
    const sent = { ...request.headers, ...(isApp && headers) }
    delete sent['proxy-connection']
    // A browser shares cookies among the ports of a host.
    if (!isApp && url.hostname === 'localhost') delete sent.cookie
    const outgoing = forward(url, { headers: sent, agent: false }, (answer) => {
      response.writeHead(answer.statusCode!, answer.rawHeaders)
      pipeline(answer, response, () => {})
    })
    response.once('close', () => outgoing.destroy())
    outgoing.on('error', () => response.destroy()).end()
  })
  server.on('connect', (request, socket, head) => {
    socket.on('error', () => {})
    const url = URL.canParse(`https://${request.url}`) ? new URL(`https://${request.url}`) : undefined
    const isApp = origins.has(`http://${request.url}`)
    if (!url || isApp || !allows(url)) return void socket.end('HTTP/1.1 403 Forbidden\r\n\r\n')
    const tunnel = connect(Number(url.port || 443), url.hostname.replace(/^\[|\]$/g, ''), () => {
      socket.write('HTTP/1.1 200 Connection Established\r\n\r\n')
      tunnel.write(head)
    })
    pipeline(socket, tunnel, socket, () => {})
  })
  return listen(server, '127.0.0.1')
}

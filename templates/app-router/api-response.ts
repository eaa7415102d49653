// The responses of an API route under pages/, where a plain `Response` would differ.
import { Readable } from 'stream'

const hasNoBody = ({ status = 200 }: ResponseInit): boolean => [204, 205, 304].includes(status)

function respond(body: BodyInit | null, init: ResponseInit): Response {
  // A failure such as `status: error.status` must not turn into a 200.
  if ('status' in init && init.status === undefined) throw new RangeError('Invalid status code: undefined')
  return new Response(body, init)
}

/** As `res.json`. Unlike `Response.json`, it takes `undefined`, and a status that allows no body. */
export function sendJson(data: unknown, init: ResponseInit = {}): Response {
  const headers = new Headers(init.headers)
  headers.set('Content-Type', 'application/json; charset=utf-8')
  return send(JSON.stringify(data), { ...init, headers })
}

/** As `res.send`: text gets no content type, bytes are an octet stream, and anything else is JSON. */
export function send(data: unknown, init: ResponseInit = {}): Response {
  if (data === undefined || data === null) return respond(null, init)
  const headers = new Headers(init.headers)
  if (hasNoBody(init)) {
    headers.delete('Content-Type')
    return respond(null, { ...init, headers })
  }
  if (typeof data === 'string') return end(data, init)
  if (!Buffer.isBuffer(data) && !(data instanceof Readable)) return sendJson(data, init)
  if (!headers.has('Content-Type')) headers.set('Content-Type', 'application/octet-stream')
  const body: unknown = data instanceof Readable ? Readable.toWeb(data) : data
  return respond(body as BodyInit, { ...init, headers })
}

/** As `res.end`, which adds no content type. */
export function end(data: unknown, init: ResponseInit = {}): Response {
  return respond(data && !hasNoBody(init) ? new Blob([data as BlobPart]) : null, init)
}

/** As `res.redirect`. Unlike `Response.redirect`, it takes a relative URL, and headers. */
export function redirect(url: string, init: ResponseInit = {}): Response {
  const headers = new Headers(init.headers)
  headers.set('Location', url)
  return end(url, { status: 307, ...init, headers })
}

/** As `res.setHeader`, which takes a list. */
export function setHeader(headers: Headers, name: string, value: string | number | readonly string[]): void {
  headers.delete(name)
  for (const item of [value].flat()) headers.append(name, String(item))
}

// The body, query, cookies and headers of a request, parsed as they were for an API route under pages/.
import type { NextApiRequest } from 'next'
import type { IncomingHttpHeaders } from 'http'
import { parse } from 'querystring'
import type { ParsedUrlQuery } from 'querystring'
import { parseCookies } from './parse-cookies'

/** JSON and forms are parsed, and anything else is text. Return `rejection`, a 400 or a 413, if there is one. */
export async function readBody<Body = NextApiRequest['body']>(
  request: Request,
  limit: string | number = '1mb',
): Promise<{ body: Body; rejection?: Response }> {
  const accept = (body: unknown): { body: Body } => ({ body: body as Body })
  const reject = (status: number, message: string): { body: Body; rejection: Response } => ({
    ...accept(undefined),
    rejection: new Response(new Blob([message]), { status, statusText: message }),
  })
  const contentType = request.headers.get('content-type')?.toLowerCase() ?? ''
  const [type, ...parameters] = contentType.split(';').map((part) => part.trim())
  const charset = parameters.map((part) => /^charset="?([^"\s]+)/.exec(part)?.[1]).find(Boolean)

  let text = ''
  try {
    const decoder = new TextDecoder(charset)
    const reader = request.body?.getReader()
    let room = bytesOf(limit)
    for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
      room -= chunk.value.length
      if (room < 0) return reject(413, `Body exceeded ${limit} limit`)
      text += decoder.decode(chunk.value, { stream: true })
    }
    text += decoder.decode()
  } catch {
    return reject(400, 'Invalid body')
  }

  if (type === 'application/x-www-form-urlencoded') return accept(parse(text))
  if (type !== 'application/json' && type !== 'application/ld+json') return accept(text)
  try {
    return accept(text === '' ? {} : JSON.parse(text))
  } catch {
    return reject(400, 'Invalid JSON')
  }
}

function bytesOf(size: string | number): number {
  const unit = /[kmg](?=b$)/.exec(String(size).toLowerCase())?.[0]
  return parseFloat(String(size)) * 1024 ** (unit ? 'kmg'.indexOf(unit) + 1 : 0)
}

/** A repeated key gives an array, and a param wins over a search value of its name. */
export function readQuery(request: Request, params: ParsedUrlQuery = {}): ParsedUrlQuery {
  const query = { ...parse(new URL(request.url).search.slice(1), '&', '=', { maxKeys: 0 }) }
  for (const [name, value] of Object.entries(params)) if (value !== undefined) query[name] = value
  return query
}

/** Unlike in `request.cookies`, the first of two namesakes wins, and quotes are removed. */
export function readCookies(request: Request): Partial<Record<string, string>> {
  return parseCookies(request.headers.get('cookie'))
}

export function readHeaders(request: Request): IncomingHttpHeaders {
  const headers: IncomingHttpHeaders = {}
  request.headers.forEach((value, name) => (headers[name] = value))
  return headers
}

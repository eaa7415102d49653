import { createHash } from 'node:crypto'
import { get, type IncomingMessage } from 'node:http'
import { secretsIn } from '../app/secrets.js'
import type { Side } from '../app/side.js'
import { cacheControlLines } from '../compare/headers.js'
import type { Served } from '../model.js'
import { readHtml } from './html.js'
import { spellingOf, targetOf } from './urls.js'

export type Headers = Record<string, string>

export const NO_ANSWER = 'no answer'

const TIMEOUT = 30_000
const MAX_BYTES = 2 ** 25
const DEFAULT_HEADERS = { accept: 'text/html,*/*;q=0.8', 'user-agent': 'Mozilla/5.0 (compatible; pages-to-app)' }
// For a crawler, Next.js waits for the page of a `fallback: true` route and does not send the fallback.
const CRAWLER = { 'user-agent': 'Mozilla/5.0 (compatible; Googlebot/2.1; pages-to-app)' }

const NOTHING = { redirect: [], type: [], title: [], meta: [], canonical: [], text: [], links: [], targets: [] }

/** Host and path are given apart, so that no path, not even `//other.example`, can lead elsewhere. */
async function download(origin: string, path: string, headers: Headers): Promise<[IncomingMessage, Buffer]> {
  const { hostname, port } = new URL(origin)
  const options = { hostname, port, path, headers, agent: false, signal: AbortSignal.timeout(TIMEOUT) }
  const response = await new Promise<IncomingMessage>((resolve, reject) => get(options, resolve).on('error', reject))
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of response as AsyncIterable<Buffer>) {
    chunks.push(chunk)
    size += chunk.length
    if (size > MAX_BYTES || response.headers['content-type']?.includes('event-stream')) break
  }
  return [response, Buffer.concat(chunks).subarray(0, MAX_BYTES)]
}

function linesOf(body: Buffer, type: string, { neutral }: Pick<Side, 'neutral'>): string[] {
  if (!/^text\/|json|xml|javascript|^$/.test(type))
    return [`${body.length} bytes, SHA-256 ${createHash('sha256').update(body).digest('hex').slice(0, 16)}`]
  // JSON and XML often come in one line, in which one changing value would hide all the others.
  return neutral(body.toString())
    .split(/\n|(?<=>)(?=<[^/])|(?<=[,{[])(?=")/)
    .map((line) => line.trim())
    .filter(Boolean)
}

/** Sends a GET, and follows no redirect. */
export async function request(
  side: Pick<Side, 'origin' | 'neutral' | 'secrets'>,
  url: string,
  headers: Headers,
): Promise<Served> {
  const answer = await download(side.origin, url, { ...DEFAULT_HEADERS, ...headers }).catch(() => undefined)
  if (!answer) return { ...NOTHING, status: [NO_ANSWER], 'cache-control': [], 'set-cookie': [] }
  const [{ statusCode = 0, headers: received }, body] = answer
  const envelope = {
    ...NOTHING,
    status: [String(statusCode)],
    'cache-control': cacheControlLines(received['cache-control']),
    'set-cookie': [...new Set(received['set-cookie']?.map((cookie) => cookie.split('=')[0]!.trim()))].sort(),
    secrets: secretsIn(`${received.location ?? ''}\n${body.toString()}`, side.secrets ?? []),
  }
  if (statusCode >= 300 && statusCode < 400 && received.location) {
    // Next.js 15 can send it twice in one line.
    const location = side.neutral(received.location.replace(/^(.+), \1$/, '$1'))
    return {
      ...envelope,
      redirect: [spellingOf(location, url)],
      targets: [targetOf(location, url) ?? []].flat(),
    }
  }
  const type = received['content-type']?.split(';')[0]!.trim().toLowerCase() ?? ''
  if (type !== 'text/html') return { ...envelope, type: type ? [type] : [], text: linesOf(body, type, side) }

  const served = { ...envelope, type: [type], ...readHtml(side.neutral(body.toString()), url) }
  if (served.form !== 'fallback' || headers['user-agent'] === CRAWLER['user-agent']) return served
  return { ...(await request(side, url, { ...headers, ...CRAWLER })), form: 'fallback' }
}

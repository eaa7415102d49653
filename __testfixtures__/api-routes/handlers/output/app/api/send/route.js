import { readBody, readQuery } from '../../../lib/app-router/api-request'
import {
  end,
  redirect,
  send,
  setHeader,
} from '../../../lib/app-router/api-response'

const VALUES = { text: 'héllo', bytes: Buffer.from([1, 2]), number: 7, object: { a: 1 }, nothing: null, empty: '' }

async function handler(req) {
  const { rejection } = await readBody(req)
  if (rejection) return rejection

  const query = readQuery(req)
  if (query.away) return redirect(`/there?from=${query.away}`)
  if (query.fail) return end(null, { status: new Error().status })
  const headers = new Headers()
  if (query.moved) {
    headers.set('Location', '/new')
    return new Response(null, { status: 301, headers })
  }
  let status = 200
  if (query.status) status = Number(query.status)
  if (query.type) setHeader(headers, 'Content-Type', query.type)
  return send(VALUES[query.kind], { status, headers })
}

export {
  handler as GET,
  handler as POST,
  handler as PUT,
  handler as PATCH,
  handler as DELETE,
  handler as OPTIONS,
}

import { readBody } from '../../../lib/app-router/api-request'
import { sendJson } from '../../../lib/app-router/api-response'

async function plain(req) {
  const { rejection } = await readBody(req)
  if (rejection) return rejection

  await fetch('https://api.example/rates')
  return sendJson(await (await fetch('https://api.example/rates')).json())
}

export {
  plain as GET,
  plain as POST,
  plain as PUT,
  plain as PATCH,
  plain as DELETE,
  plain as OPTIONS,
}

import { readBody } from '../../../lib/app-router/api-request'
import { sendJson } from '../../../lib/app-router/api-response'
import { withFreshFetch } from '../../../lib/app-router/fresh-fetch'

const rates = withFreshFetch(async (req) => {
  const { rejection } = await readBody(req)
  if (rejection) return rejection

  const response = await fetch('https://api.example/rates', {
    cache: 'force-cache',
  })
  return sendJson(await response.json())
})

export {
  rates as GET,
  rates as POST,
  rates as PUT,
  rates as PATCH,
  rates as DELETE,
  rates as OPTIONS,
}

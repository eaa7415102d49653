import { HOURLY } from '../../lib/options'
import { withFreshFetch } from '../../lib/app-router/fresh-fetch'

export const dynamic = 'force-dynamic'

export const GET = withFreshFetch(async () => {
  const response = await fetch('https://api.example/feed', HOURLY)

  return new Response(await response.text(), {
    headers: { 'Content-Type': 'text/xml' },
  })
})

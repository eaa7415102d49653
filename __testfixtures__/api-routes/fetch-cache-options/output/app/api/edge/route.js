import { withFreshFetch } from '../../../lib/app-router/fresh-fetch'

export const runtime = 'edge'

const edge = withFreshFetch(() => {
  return fetch('https://api.example/rates', { cache: 'force-cache' })
})

export {
  edge as GET,
  edge as POST,
  edge as PUT,
  edge as PATCH,
  edge as DELETE,
  edge as OPTIONS,
}

import { kv } from '@vercel/kv'
import { withFreshFetch } from '../lib/app-router/fresh-fetch'

export const dynamic = 'force-static'
export const fetchCache = 'force-no-store'

const loadProps = withFreshFetch(async () => {
  return { visits: await kv.get('visits') }
})

export default async function Home() {
  const { visits } = await loadProps()

  return <h1>{visits}</h1>
}

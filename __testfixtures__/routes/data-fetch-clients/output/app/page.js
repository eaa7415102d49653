import { kv } from '@vercel/kv'

export const dynamic = 'force-static'
export const fetchCache = 'force-no-store'

export default async function Home() {
  const visits = await kv.get('visits')

  return <h1>{visits}</h1>
}

import { headers } from 'next/headers'
import { notFound } from 'next/navigation'
import { withFreshFetch } from '../lib/app-router/fresh-fetch'

const loadProps = withFreshFetch(async () => {
  const cookie = (await headers()).get('cookie')
  const response = await fetch('http://127.0.0.1:4999/me', {
    headers: { cookie: cookie ?? '' },
    next: { revalidate: 3600 },
  })
  if (!response.ok) notFound()
  return { name: await response.text() }
})

export default async function Home() {
  const { name } = await loadProps()

  return <h1>{name}</h1>
}

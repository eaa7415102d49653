import { HOURLY } from '../../lib/options'
import { withFreshFetch } from '../../lib/app-router/fresh-fetch'

export const dynamic = 'force-dynamic'

const loadProps = withFreshFetch(async () => {
  const response = await fetch('https://api.example/me', { ...HOURLY, redirect: 'manual' })
  return { text: await response.text() }
})

export default async function Shown() {
  const { text } = await loadProps()

  return <h1>{text}</h1>
}

import { shared } from '../../lib/options'
import { withFreshFetch } from '../../lib/app-router/fresh-fetch'

export const dynamic = 'force-dynamic'

const loadProps = withFreshFetch(async () => {
  const response = await fetch(new Request('https://api.example/me', shared))
  return { text: await response.text() }
})

export default async function Shown() {
  const { text } = await loadProps()

  return <h1>{text}</h1>
}

import { withFreshFetch } from '../../lib/app-router/fresh-fetch'

export const dynamic = 'force-dynamic'

const loadProps = withFreshFetch(async () => {
  const { poll } = await import('../../lib/api')
  return { text: await poll('/job') }
})

export default async function Shown() {
  const { text } = await loadProps()

  return <h1>{text}</h1>
}

import { get, retry } from '../../lib'
import { withFreshFetch } from '../../lib/app-router/fresh-fetch'

export const dynamic = 'force-dynamic'

const loadProps = withFreshFetch(async () => {
  return { text: await retry(() => get('/stock')) }
})

export default async function Shown() {
  const { text } = await loadProps()

  return <h1>{text}</h1>
}

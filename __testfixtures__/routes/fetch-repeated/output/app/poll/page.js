import * as api from '../../lib/api'
import { withFreshFetch } from '../../lib/app-router/fresh-fetch'

export const dynamic = 'force-dynamic'

const loadProps = withFreshFetch(async () => {
  return { text: await api.poll('/job') }
})

export default async function Shown() {
  const { text } = await loadProps()

  return <h1>{text}</h1>
}

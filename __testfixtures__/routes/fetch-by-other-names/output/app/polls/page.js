import { poll } from '../../lib/poll'
import { withFreshFetch } from '../../lib/app-router/fresh-fetch'

export const dynamic = 'force-dynamic'

const loadProps = withFreshFetch(async () => {
  return { text: await poll('https://api.example.com/job') }
})

export default async function Page() {
  const { text } = await loadProps()

  return <p>{text}</p>
}

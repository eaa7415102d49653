import { MODES } from '../../lib/settings'
import { withFreshFetch } from '../../lib/app-router/fresh-fetch'

export const dynamic = 'force-dynamic'

const loadProps = withFreshFetch(async () => {
  return {
    text: (await fetch('https://api.example.com/a', { cache: MODES.kept }))
      .statusText,
  }
})

export default async function Page() {
  const { text } = await loadProps()

  return <p>{text}</p>
}

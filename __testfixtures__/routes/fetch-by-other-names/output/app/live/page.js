import { MODES } from '../../lib/settings'

export const dynamic = 'force-dynamic'

export default async function Page() {
  const text = (await fetch('https://api.example.com/a', { cache: MODES.live }))
    .statusText

  return <p>{text}</p>
}

import { twice } from '../../lib/twice'
import { withFreshFetch } from '../../lib/app-router/fresh-fetch'

export const dynamic = 'force-dynamic'

const loadProps = withFreshFetch(async () => {
  return { text: await twice('/job') }
})

export default async function Page() {
  const { text } = await loadProps()

  return <p>{text}</p>
}

import { admin, api, database } from '../../lib/clients'
import { withFreshFetch } from '../../lib/app-router/fresh-fetch'

export const dynamic = 'force-dynamic'

const loadProps = withFreshFetch(async () => {
  const answers = [await database.from('carts').select(), await admin.from('carts').select(), await api.GET('/cart')]
  return { text: JSON.stringify(answers) }
})

export default async function Shown() {
  const { text } = await loadProps()

  return <h1>{text}</h1>
}

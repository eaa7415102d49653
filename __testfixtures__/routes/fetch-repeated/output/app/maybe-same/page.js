import { get } from '../../lib'
import { withFreshFetch } from '../../lib/app-router/fresh-fetch'

const loadProps = withFreshFetch(async ({ searchParams }) => {
  const query = await searchParams
  return { text: (await get(`/carts/${query.id}`)) + (await get('/carts/1')) }
})

export default async function Shown(props) {
  const { text } = await loadProps(props)

  return <h1>{text}</h1>
}

import { withFreshFetch } from '../lib/app-router/fresh-fetch'

export const dynamic = 'force-dynamic'

const CART = 'http://127.0.0.1:4999/cart'

const loadProps = withFreshFetch(async () => {
  let cart = await (await fetch(CART)).text()
  if (cart === 'none') {
    await fetch(CART, { method: 'POST' })
    cart = await (await fetch(CART)).text()
  }
  return { cart }
})

export default async function Home() {
  const { cart } = await loadProps()

  return <h1>{cart}</h1>
}

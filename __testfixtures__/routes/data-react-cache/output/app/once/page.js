import { readCart } from '../../lib/cart'

export const dynamic = 'force-dynamic'

export default async function Shown() {
  const text = await readCart(1)

  return <h1>{text}</h1>
}

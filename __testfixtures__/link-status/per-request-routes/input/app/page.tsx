import Link from 'next/link'
import { Menu } from '../components/menu'

export default function Home() {
  const id = 7
  return (
    <main>
      <Menu />
      <Link href={`/orders/${id}`}>Last order</Link>
      <Link href={{ pathname: '/find', query: { q: 'rope' } }} className="button">
        Find rope
      </Link>
      <Link href="/profile">Profile</Link>
      <Link href="/orders/new">New order</Link>
      <Link href="/guides/knots">Knots</Link>
    </main>
  )
}

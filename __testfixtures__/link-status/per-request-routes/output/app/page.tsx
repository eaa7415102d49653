import Link from 'next/link'
import { Menu } from '../components/menu'
import { LinkHint } from '../lib/app-router/link-hint'

export default function Home() {
  const id = 7
  return (
    <main>
      <Menu />
      <Link href={`/orders/${id}`}>Last order<LinkHint /></Link>
      <Link href={{ pathname: '/find', query: { q: 'rope' } }} className="button">
        Find rope
        <LinkHint />
      </Link>
      <Link href="/profile">Profile<LinkHint /></Link>
      <Link href="/orders/new">New order</Link>
      <Link href="/guides/knots">Knots</Link>
    </main>
  )
}

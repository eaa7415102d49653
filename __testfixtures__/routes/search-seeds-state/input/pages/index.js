import Link from 'next/link'

export default function Home() {
  return (
    <nav>
      <Link href="/help?topic=refund">Refunds</Link>
      <Link href={{ pathname: '/terms', query: { part: 2 } }}>Terms</Link>
      <Link href="/contact">Contact</Link>
    </nav>
  )
}

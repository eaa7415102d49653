import Link from 'next/link'
import { Card } from '../components'

const LINKS = [{ href: '/stock', label: 'Stock' }]

export default function Home() {
  return (
    <Card title="Seeds">
      <p data-note="server-only-markup">Sown here.</p>
      {LINKS.map(({ href, label }) => (
        <Link key={href} href={href}>
          {label}
        </Link>
      ))}
    </Card>
  )
}

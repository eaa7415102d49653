import Link from 'next/link'

export default function Home() {
  return (
    <main>
      <Link href="/plain" prefetch={false}>Rendered for each request</Link>
      <Link href="/built">Prerendered</Link>
    </main>
  )
}

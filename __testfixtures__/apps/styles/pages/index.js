import Link from 'next/link'

export default function Home() {
  return (
    <main>
      <h1>Home</h1>
      <p css={{ color: 'rgb(6, 0, 0)' }}>
        <Link href="/moved?blue=9">Swatches</Link>
      </p>
    </main>
  )
}

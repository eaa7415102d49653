import Link from 'next/link'

export default function Home() {
  return <Link href="/api/logout">Sign out</Link>
}

import Link from 'next/link'

export default function Menu() {
  return (
    <nav>
      <Link href="/api/leave">Leave</Link> <Link href="/">Home</Link>
    </nav>
  )
}

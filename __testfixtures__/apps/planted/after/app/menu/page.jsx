import Link from 'next/link'

export default function Menu() {
  return (
    <nav>
      <Link href="/api/leave">Leave</Link> <a href="/">Home</a>
    </nav>
  )
}

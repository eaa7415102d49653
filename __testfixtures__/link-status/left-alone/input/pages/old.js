import Link from 'next/link'

export default function Old() {
  return <Link href="/live">Never pending</Link>
}

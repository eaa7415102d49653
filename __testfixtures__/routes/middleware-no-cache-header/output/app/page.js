import Link from 'next/link'

export default function Home() {
  return <Link href="/members" prefetch={false}>Members</Link>
}

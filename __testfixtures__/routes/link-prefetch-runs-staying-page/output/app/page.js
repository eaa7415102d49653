import Link from 'next/link'

export default function Home() {
  return <Link href="/logout" prefetch={false}>Sign out</Link>
}

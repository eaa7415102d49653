import Link from 'next/link'

export default function Home() {
  return <Link href="/bye" prefetch={false}>Bye</Link>
}

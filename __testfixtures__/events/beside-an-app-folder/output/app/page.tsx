import Link from '../lib/next-navigation/link'

export default function Home() {
  return <Link href="/old">Old</Link>
}

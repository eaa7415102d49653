import Link from '../lib/navigation/link'

export default function Home() {
  return <Link href="/">Home</Link>
}

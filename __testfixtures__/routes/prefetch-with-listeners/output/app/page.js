import { Fancy } from '../components/Fancy'
import Link from '../lib/navigation/link'

export default function Home() {
  return (
    <main>
      <Link href="/api/leave" prefetch={false}>Leave</Link>
      <Fancy href="/">Home</Fancy>
    </main>
  )
}

'use client'

import Link from '../lib/navigation/link'
import { useRouter } from '../lib/navigation/router'

export default function Home({ last }: { last: string }) {
  const router = useRouter()
  return (
    <nav>
      <button onClick={() => router.push(last)}>Resume</button>
      <Link href={{ pathname: '/notes/[id]', query: { id: last } }}>Note</Link>
    </nav>
  )
}

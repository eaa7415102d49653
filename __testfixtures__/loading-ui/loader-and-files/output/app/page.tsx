'use client'

import Link from '../lib/navigation/link'
import { useRouter } from '../lib/navigation/router'

export default function Home() {
  const router = useRouter()
  return (
    <main>
      <Link href="/hello">Hello</Link>
      <button onClick={() => void router.push('/hello')}>Go</button>
    </main>
  )
}

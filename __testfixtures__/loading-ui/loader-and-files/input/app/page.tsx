'use client'

import Link from 'next/link'
import { useRouter } from 'next/navigation'

export default function Home() {
  const router = useRouter()
  return (
    <main>
      <Link href="/hello">Hello</Link>
      <button onClick={() => router.push('/hello')}>Go</button>
    </main>
  )
}

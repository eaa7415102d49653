'use client'

import { useRouter } from 'next/navigation'

export default function Home() {
  const router = useRouter()
  return <button onClick={() => router.refresh()}>Again</button>
}

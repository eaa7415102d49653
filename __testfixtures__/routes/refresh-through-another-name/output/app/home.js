'use client'

import { useRouter } from 'next/navigation'

export default function Home({ at }) {
  const router = useRouter()
  return <button onClick={() => router.refresh()}>{at}</button>
}

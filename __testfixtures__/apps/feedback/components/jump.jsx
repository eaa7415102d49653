'use client'

import { useRouter } from 'next/navigation'

export function Jump() {
  const router = useRouter()
  return <button onClick={() => router.push('/tides/brest')}>Jump</button>
}

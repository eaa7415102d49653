'use client'

import { useRouter } from 'next/navigation'
import { Address } from '../components/Address'

export default function Home() {
  const router = useRouter()
  return (
    <main>
      <Address />
      <button onClick={() => router.back()}>Back</button>
    </main>
  )
}

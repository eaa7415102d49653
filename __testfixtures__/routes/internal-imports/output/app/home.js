'use client'

import dynamic from 'next/dynamic'
import { useRouter } from '../lib/navigation/router'

const Chart = dynamic(() => import('../components/chart'), { ssr: false })

export default function Home() {
  const router = useRouter()
  return (
    <main>
      <Chart onPick={(port) => router.push(`/ports/${port}`)} />
    </main>
  )
}

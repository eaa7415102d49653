'use client'

import dynamic from 'next/dynamic'

const Chart = dynamic(() => import('../components/chart'))

export default function Home() {
  return <Chart />
}

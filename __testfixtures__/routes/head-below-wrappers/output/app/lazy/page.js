'use client'

import dynamic from 'next/dynamic'

const MapProvider = dynamic(() => import('../../components/Frame'), { ssr: false })

export default function Lazy() {
  return (
    <MapProvider>
      <title>Hidden until it loads</title>
      <h1>Hidden until it loads</h1>
    </MapProvider>
  )
}

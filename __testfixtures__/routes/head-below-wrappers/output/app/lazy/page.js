'use client'

import dynamic from 'next/dynamic'
import Head from '../../lib/app-router/head'

const MapProvider = dynamic(() => import('../../components/Frame'), { ssr: false })

export default function Lazy() {
  return (
    <MapProvider>
      <Head>
        <title>Hidden until it loads</title>
      </Head>
      <h1>Hidden until it loads</h1>
    </MapProvider>
  )
}

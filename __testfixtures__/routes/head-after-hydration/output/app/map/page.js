'use client'

import { useState } from 'react'
import Head from '../../lib/app-router/head'

export default function Chart() {
  const [scale, setScale] = useState(1)
  return (
    <main>
      <Head>
        <meta name="viewport" content={`width=device-width, initial-scale=${scale}`} />
      </Head>
      <button onClick={() => setScale(2)}>Zoom</button>
    </main>
  )
}

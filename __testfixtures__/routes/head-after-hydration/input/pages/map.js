import Head from 'next/head'
import { useState } from 'react'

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

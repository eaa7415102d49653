'use client'

import { useState } from 'react'
import Head from '../../lib/app-router/head'

export default function Basket() {
  const [count, setCount] = useState(0)
  return (
    <>
      <Head>
        <title>Orchard</title>
      </Head>
      <button onClick={() => setCount(count + 1)}>
        {count > 0 && (
          <Head>
            <title>{count} apples</title>
            <meta name="robots" content="noindex" />
          </Head>
        )}
        Add
      </button>
    </>
  )
}

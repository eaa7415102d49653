'use client'

import Head from 'next/head'
import { useState } from 'react'

export default function Basket() {
  const [count, setCount] = useState(0)
  return (
    <>
      <Head>
        <title>{`Basket (${count})`}</title>
        <meta name="description" content="What you picked" />
      </Head>
      <button onClick={() => setCount(count + 1)}>Add</button>
    </>
  )
}

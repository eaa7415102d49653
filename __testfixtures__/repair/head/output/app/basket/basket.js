'use client'

import { useState } from 'react'
import Head from '../../lib/app-router/head'

export default function Basket() {
  const [count, setCount] = useState(0)
  return (
    <>
      <Head>
        <title>{`Basket (${count})`}</title>
      </Head>
      <button onClick={() => setCount(count + 1)}>Add</button>
    </>
  )
}

'use client'

import { useState } from 'react'

export default function Basket() {
  const [count, setCount] = useState(0)
  return (
    <>
      <title>{`Basket (${count})`}</title>
      <button onClick={() => setCount(count + 1)}>Add</button>
    </>
  )
}

'use client'

import * as React from 'react'

const { useState: useCount } = React

export default function Counter() {
  const [count, setCount] = useCount(0)
  return <button onClick={() => setCount(count + 1)}>{count}</button>
}

import * as React from 'react'

const { useState: useCount } = React

export const config = { amp: (false) }

export default function Counter() {
  const [count, setCount] = useCount(0)
  return <button onClick={() => setCount(count + 1)}>{count}</button>
}

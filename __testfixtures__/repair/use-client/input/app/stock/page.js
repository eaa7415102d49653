import { useState } from 'react'

export default async function Stock() {
  const [count] = useState(await Promise.resolve(3))
  return <p>{count}</p>
}

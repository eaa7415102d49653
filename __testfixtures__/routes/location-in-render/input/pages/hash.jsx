import { useState } from 'react'

export default function Tabs() {
  const [tab] = useState(globalThis.location?.hash)
  return <p suppressHydrationWarning>{tab}</p>
}

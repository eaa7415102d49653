import { useState } from 'react'

export default function Kept() {
  const hash = typeof window === 'undefined' ? '' : window.location.hash
  const [tab] = useState(hash)
  return <p>{tab}</p>
}

'use client'

import { useAsPath } from '../lib/navigation/query'

export default function Home() {
  const asPath = useAsPath()
  return (
    <button onClick={() => void navigator.clipboard.writeText(asPath)}>
      Copy
    </button>
  )
}

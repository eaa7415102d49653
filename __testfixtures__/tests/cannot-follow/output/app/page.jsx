'use client'

import { useIsReady } from '../lib/navigation/query'

export default function Home() {
  const isReady = useIsReady()
  return isReady ? (
    <button onClick={() => window.location.reload()}>Again</button>
  ) : null
}

'use client'

import { useCurrentUrl } from '../lib/navigation/current-url'

export default function Home() {
  const currentUrl = useCurrentUrl()
  if (typeof window === 'undefined') return null
  return <p>{currentUrl.search}</p>
}

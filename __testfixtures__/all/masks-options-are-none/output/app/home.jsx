'use client'

import { useRouter } from '../lib/navigation/router'

export default function Home({ isLong }) {
  const router = useRouter()
  const options = isLong ? { scroll: false } : undefined
  return <button onClick={() => router.replace('/about', options)}>Go</button>
}

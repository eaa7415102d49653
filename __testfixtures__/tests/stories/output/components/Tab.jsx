'use client'

import { useRouter } from 'next/navigation'
import { useSafeSearchParams } from '../lib/navigation/query'

export default function Tab() {
  const router = useRouter()
  const tab = useSafeSearchParams().get('tab')
  return <button onClick={() => router.push('/')}>Tab: {tab}</button>
}

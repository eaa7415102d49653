'use client'

import { useRouter } from 'next/navigation'
import { useAsPath, useSafeSearchParams } from '../lib/navigation/query'

export default function Home() {
  const router = useRouter()
  const asPath = useAsPath()
  const from = useSafeSearchParams().get('from') ?? undefined
  const signIn = () =>
    router.push(`/find?${new URLSearchParams({ next: asPath }).toString()}`)
  return (
    <button onClick={signIn}>
      {from ? `Welcome from ${from}` : 'Welcome'}
    </button>
  )
}

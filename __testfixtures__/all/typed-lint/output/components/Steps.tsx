import { useRouter } from 'next/navigation'
import { useCallback } from 'react'

export function Steps() {
  const router = useRouter()
  const next = useCallback(() => void router.push('/'), [router])
  return <nav onClick={next} onDoubleClick={() => router.back()} />
}

export function Home() {
  const router = useRouter()
  const home = useCallback(() => void router.push('/'), [router])
  return <nav onClick={home} />
}

export function Leave() {
  const nav = useRouter()
  return <nav onClick={() => nav.back()} />
}

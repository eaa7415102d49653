import { useRouter } from 'next/router'
import { useCallback } from 'react'

export function Steps() {
  const { push, back: goBack } = useRouter()
  const next = useCallback(() => void push('/'), [push])
  return <nav onClick={next} onDoubleClick={goBack} />
}

export function Home() {
  const router = useRouter()
  const home = useCallback(() => void router.push('/'), [router.push])
  return <nav onClick={home} />
}

export function Leave() {
  const nav = useRouter()
  const { back } = nav
  return <nav onClick={() => back()} />
}

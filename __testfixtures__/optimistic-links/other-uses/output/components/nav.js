'use client'

import { usePathname } from 'next/navigation'
import { startTransition, useEffect, useMemo } from 'react'
import Link from '../lib/navigation/link'
import { useOptimisticPathname } from '../lib/navigation/optimistic'
import { useRouter } from '../lib/navigation/router'

export function Nav() {
  const pathname = usePathname()
  const optimisticPathname = useOptimisticPathname()
  const router = useRouter()
  const isActive = pathname.startsWith('/notes')
  const looksActive = optimisticPathname.startsWith('/notes')
  const home = useMemo(() => <Link href="/" className={optimisticPathname === '/' ? 'on' : ''} title={pathname} />, [pathname, optimisticPathname])

  useEffect(() => {
    navigator.sendBeacon('/seen', pathname)
  }, [pathname])

  async function save() {
    await fetch('/save', { method: 'POST' })
    router.push('/notes')
  }

  return (
    <nav>
      {home}
      <Link href="/notes" className={looksActive ? 'on' : ''}>
        Notes
      </Link>
      {isActive && <p>You are in {pathname}</p>}
      <button onClick={() => startTransition(() => void router.push('/'))}>Home</button>
      <button onClick={() => router.push('/')}>Leave</button>
      <form action={save} />
    </nav>
  )
}

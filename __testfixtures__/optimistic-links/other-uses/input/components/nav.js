'use client'

import Link from 'next/link'
import { usePathname, useRouter } from 'next/navigation'
import { startTransition, useEffect, useMemo } from 'react'

export function Nav() {
  const pathname = usePathname()
  const router = useRouter()
  const isActive = pathname.startsWith('/notes')
  const home = useMemo(() => <Link href="/" className={pathname === '/' ? 'on' : ''} title={pathname} />, [pathname])

  useEffect(() => {
    navigator.sendBeacon('/seen', pathname)
  }, [pathname])

  async function save() {
    await fetch('/save', { method: 'POST' })
    await router.push('/notes')
  }

  return (
    <nav>
      {home}
      <Link href="/notes" className={isActive ? 'on' : ''}>
        Notes
      </Link>
      {isActive && <p>You are in {pathname}</p>}
      <button onClick={() => startTransition(() => router.push('/'))}>Home</button>
      <button onClick={() => router.push('/')}>Leave</button>
      <form action={save} />
    </nav>
  )
}

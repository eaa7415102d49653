'use client'

import Link from '../lib/navigation/link'
import { useOptimisticAsPath, useOptimisticRoutePattern } from '../lib/navigation/optimistic-route'

export function Nav() {
  const pathname = useOptimisticRoutePattern()
  const asPath = useOptimisticAsPath()
  return (
    <nav>
      <Link href="/notes/1" className={pathname === '/notes/[id]' ? 'on' : ''} />
      <Link href="/notes/1?edit" className={asPath === '/notes/1?edit' ? 'on' : ''} />
    </nav>
  )
}

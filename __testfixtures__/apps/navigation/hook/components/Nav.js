import Link from 'next/link'
import { useEffect } from 'react'

export function Nav() {
  useEffect(() => void (window.isHydrated = true), [])
  return (
    <nav>
      {['start', 'data', 'start?tab=2', 'start#part'].map((path) => (
        <Link key={path} href={`/hook/${path}`} prefetch={false} style={{ margin: 8 }}>{path}</Link>
      ))}
    </nav>
  )
}

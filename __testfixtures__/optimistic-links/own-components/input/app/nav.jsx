'use client'

import Link from 'next/link'
import { usePathname } from 'next/navigation'
import { useEffect } from 'react'

const Row = (props) => <li {...props} />
const Bullet = () => <span className="bullet" />

// An item and an ornament, whatever they are called.
export function Nav() {
  const pathname = usePathname()
  return (
    <Row className={pathname === '/' ? 'active' : ''}>
      <Link href="/">Home</Link>
      <small>Start here</small>
      {pathname === '/' && <Bullet />}
    </Row>
  )
}

function StockIndicator() {
  useEffect(() => void navigator.sendBeacon('/api/seen'), [])
  return <span />
}

// No ornament: it sends a request as it mounts, which must wait for the page.
export function Shelf() {
  const pathname = usePathname()
  return (
    <li>
      <Link href="/shelf">Shelf</Link>
      {pathname === '/shelf' && <StockIndicator />}
    </li>
  )
}

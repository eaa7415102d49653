'use client'

import Link from 'next/link'
import { usePathname } from 'next/navigation'
import { useState } from 'react'

export function Nav({ children }) {
  const pathname = usePathname()
  const [first] = useState(pathname)
  if (pathname === '/login') return null
  return (
    <header className={pathname === '/' ? 'clear' : 'solid'}>
      <Link href={`/login?next=${pathname}`} className={first}>
        Sign in from {pathname}
      </Link>
      <div className={pathname === '/' ? 'wide' : ''}>
        <Link href="/">Home</Link>
        {children}
      </div>
      <a href="/feed" className={pathname === '/feed' ? 'on' : ''} />
    </header>
  )
}

export function Crumbs() {
  const pathname = usePathname()
  const parts = pathname.split('/')
  return parts.map((part, index) => (
    <Link key={part} href={parts.slice(0, index + 1).join('/')} aria-current={index === parts.length - 1}>
      {part}
    </Link>
  ))
}

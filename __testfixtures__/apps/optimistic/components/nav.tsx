'use client'

import Link from 'next/link'
import { usePathname } from 'next/navigation'
import { useEffect } from 'react'

const LINKS = { Home: '/', About: '/about', Note: '/notes/1?tab=2#end', New: '/notes/new', Moved: '/moved', Old: '/old' }

const pathOf = (href: string) => href.replace(/\/?([?#].*)?$/, '/')

export function Nav() {
  const pathname = usePathname()

  useEffect(() => {
    document.body.dataset.seen = pathname ?? ''
  }, [pathname])

  return (
    <nav>
      {Object.entries(LINKS).map(([label, href]) => (
        <Link key={href} href={href} prefetch={false} aria-current={pathname === pathOf(href) ? 'page' : undefined}>
          {label}
        </Link>
      ))}
      <Link href="/about" onNavigate={(event) => event.preventDefault()} prefetch={false}>
        Refused
      </Link>
      <output>{pathname}</output>
    </nav>
  )
}

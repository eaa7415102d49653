'use client'

import Link from 'next/link'
import { usePathname } from 'next/navigation'

function Item({ to, isOn, children }) {
  return (
    <Link href={to} data-on={isOn}>
      {children}
    </Link>
  )
}

export function NavbarLinks() {
  const pathname = usePathname()
  const section = pathname.split('/')[1]

  return (
    <nav>
      <Item to="/" isOn={section === ''}>
        Home
      </Item>
      <Item to="/tools" isOn={section === 'tools'}>
        Tools
      </Item>
    </nav>
  )
}

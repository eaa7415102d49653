'use client'

import { usePathname } from 'next/navigation'
import { useIsCurrent, useSection } from './hooks'
import { Item, MenuButton } from './ui'
import Link from 'next/link'

export function Nav() {
  const pathname = usePathname()
  const isCurrent = useIsCurrent()
  const section = useSection()
  return (
    <nav>
      <h2>{section}</h2>
      <Item to="/notes" here={pathname} />
      <MenuButton isActive={isCurrent('/tags')}>
        <Link href="/tags">Tags</Link>
      </MenuButton>
      <Link href="/help" className={section === 'help' ? 'on' : ''} />
    </nav>
  )
}

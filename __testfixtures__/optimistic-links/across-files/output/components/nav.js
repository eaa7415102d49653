'use client'

import { useOptimisticPathname } from '../lib/navigation/optimistic'
import Link from '../lib/navigation/link'
import { useIsCurrent, useSection } from './hooks'
import { Item, MenuButton } from './ui'

export function Nav() {
  const pathname = useOptimisticPathname()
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

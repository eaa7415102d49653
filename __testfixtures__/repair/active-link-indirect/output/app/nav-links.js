'use client'

import { usePathname } from 'next/navigation'
import { Sidebar } from '../components/Sidebar'

export function NavLinks() {
  const path = usePathname()
  return <Sidebar active={path} />
}

'use client'

import { usePathname } from 'next/navigation'
import { Sidebar } from '../components/Sidebar'

export function ActiveSidebar() {
  const path = usePathname()
  return <Sidebar active={path} />
}

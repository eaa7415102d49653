'use client'

import { usePathname, useParams } from 'next/navigation'

export default function Item() {
  const pathname = usePathname()
  const item = decodeURIComponent(useParams<{ item: string }>().item)
  return <a href={pathname}>{item.toUpperCase()}</a>
}

'use client'

import { usePathname } from 'next/navigation'
import { useSafeSearchParams } from '../lib/navigation/query'

export default function Home() {
  const pathname = usePathname() ?? ''
  const search = useSafeSearchParams()
  return <p>{pathname.length + search.size}</p>
}

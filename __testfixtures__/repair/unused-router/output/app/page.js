'use client'

import { usePathname } from 'next/navigation'
import { useRouteChangeComplete } from '../lib/navigation/route-change'

export default function Home() {
  const pathname = usePathname()
  const log = (url) => console.log(url)
  useRouteChangeComplete(log)
  return <p>{pathname}</p>
}

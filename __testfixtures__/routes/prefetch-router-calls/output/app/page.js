'use client'

import { usePathname } from 'next/navigation'
import { useEffect } from 'react'
import { useRouter } from '../lib/navigation/router'
import { useSafeSearchParams } from '../lib/navigation/query'

export default function Home() {
  const nav = useRouter()
  const pathname = usePathname()
  const searchParams = useSafeSearchParams()

  useEffect(() => {
    nav.prefetch('/about')
  }, [nav, pathname, searchParams])

  return <button>Leave</button>
}

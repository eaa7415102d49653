'use client'

import { usePathname } from 'next/navigation'
import { useEffect, useState } from 'react'
import { navigationEvents } from '../lib/navigation/events'
import { useAsPath } from '../lib/navigation/query'

export function Progress() {
  const pathname = usePathname()
  const asPath = useAsPath()
  const [isBusy, setBusy] = useState(false)

  useEffect(() => {
    const start = () => setBusy(true)
    navigationEvents?.on('routeChangeStart', start)
    return () => navigationEvents?.off('routeChangeStart', start)
  }, [])

  useEffect(() => setBusy(false), [asPath])

  return <progress hidden={!isBusy} data-page={pathname} />
}

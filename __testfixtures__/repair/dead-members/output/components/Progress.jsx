'use client'

import { usePathname } from 'next/navigation'
import { useEffect, useState } from 'react'
import { useAsPath } from '../lib/navigation/query'
import { useNavigationEvents } from '../lib/navigation/events'

export function Progress() {
  const pathname = usePathname()
  const asPath = useAsPath()
  const [isBusy, setBusy] = useState(false)

  const start = () => setBusy(true)
  useNavigationEvents({ onStart: start })

  useEffect(() => setBusy(false), [asPath])

  return <progress hidden={!isBusy} data-page={pathname} />
}

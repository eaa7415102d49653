'use client'

import { useRouter } from 'next/navigation'
import { useEffect, useState } from 'react'

export function Progress() {
  const router = useRouter()
  const [isBusy, setBusy] = useState(false)

  useEffect(() => {
    const start = () => setBusy(true)
    router.events?.on('routeChangeStart', start)
    return () => router.events?.off('routeChangeStart', start)
  }, [router.events])

  useEffect(() => setBusy(false), [router.asPath])

  return <progress hidden={!isBusy} data-page={router.pathname} />
}

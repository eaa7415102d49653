'use client'

import { useEffect } from 'react'
import { useRouter } from '../lib/navigation/router'
import { navigationEvents } from '../lib/navigation/events'

export default function Search() {
  const router = useRouter()
  useEffect(() => {
    const log = (url) => console.log(url)
    navigationEvents.on('routeChangeComplete', log)
    return () => navigationEvents.off('routeChangeComplete', log)
  }, [])
  return <input onBlur={(event) => router.push(`/?q=${event.target.value}`)} />
}

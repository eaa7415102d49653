'use client'

import { useEffect, useState } from 'react'
import { navigationEvents } from '../lib/navigation/events'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  const [isWaiting, setIsWaiting] = useState(false)
  useEffect(() => {
    const start = () => setIsWaiting(true)
    const end = () => setIsWaiting(false)
    navigationEvents.on('routeChangeStart', start)
    navigationEvents.on('routeChangeComplete', end)
    return () => {
      navigationEvents.off('routeChangeStart', start)
      navigationEvents.off('routeChangeComplete', end)
    }
  }, [])
  return (
    <>
      {isWaiting && <hr />}
      {children}
    </>
  )
}

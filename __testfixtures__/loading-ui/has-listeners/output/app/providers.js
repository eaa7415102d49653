'use client'

import { useState } from 'react'
import { useNavigationEvents } from '../lib/navigation/events'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  const [isWaiting, setIsWaiting] = useState(false)
  const start = () => setIsWaiting(true)
  const end = () => setIsWaiting(false)
  useNavigationEvents({ onStart: start, onComplete: end })
  return (
    <>
      {isWaiting && <hr />}
      {children}
    </>
  )
}

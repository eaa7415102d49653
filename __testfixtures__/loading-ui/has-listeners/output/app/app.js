'use client'

import { useState } from 'react'
import { useNavigationEvents } from '../lib/navigation/events'

export default function App({ children }) {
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

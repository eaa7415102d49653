'use client'

import { useEffect, useState } from 'react'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  const [isMounted, setMounted] = useState(false)
  useEffect(() => setMounted(true), [])
  return <div>{isMounted && children}</div>
}

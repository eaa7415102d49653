'use client'

import { useEffect } from 'react'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  useEffect(() => console.log('ready'), [])
  return (
    <>
      <aside>Old look</aside>
      {children}
    </>
  )
}

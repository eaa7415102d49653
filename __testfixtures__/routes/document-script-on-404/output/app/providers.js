'use client'

import { useState } from 'react'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  const [isOpen, setOpen] = useState(false)
  return (
    <>
      <button onClick={() => setOpen(!isOpen)}>{isOpen ? 'Close' : 'Menu'}</button>
      {children}
    </>
  )
}

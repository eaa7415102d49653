'use client'

import Link from 'next/link'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  return (
    <>
      <Link href="/crash?q=bad">Bad</Link>
      {children}
    </>
  )
}

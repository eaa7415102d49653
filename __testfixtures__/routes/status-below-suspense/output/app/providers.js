'use client'

import { Suspense } from 'react'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  return <Suspense fallback={<p>Wait</p>}>{children}</Suspense>
}

'use client'

import { Suspense } from 'react'

export default function App({ children }) {
  return <Suspense fallback={<p>Wait</p>}>{children}</Suspense>
}

'use client'

import type { ReactNode } from 'react'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }: { children: ReactNode }) {
  return <div className="site">{children}</div>
}

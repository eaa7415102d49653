'use client'

import type { ReactNode } from 'react'
import { SessionProvider } from 'next-auth/react'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }: { children: ReactNode }) {
  return <SessionProvider refetchInterval={60}>{children}</SessionProvider>
}

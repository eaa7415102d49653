'use client'

import type { ReactNode } from 'react'
import { SessionProvider } from 'next-auth/react'

export default function App({ children }: { children: ReactNode }) {
  return <SessionProvider refetchInterval={60}>{children}</SessionProvider>
}

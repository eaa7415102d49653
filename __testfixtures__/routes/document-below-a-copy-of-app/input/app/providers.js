'use client'

import { Providers } from '../components/frame'

export function AppProviders({ children }) {
  return <Providers theme="dark">{children}</Providers>
}

'use client'

import type { ReactNode } from 'react'
import { makeCache } from '../lib/cache'
import { CacheProvider } from '../lib/app-router/emotion-registry'

const browserCache = makeCache()

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }: { children: ReactNode }) {
  const emotionCache = browserCache
  return <CacheProvider value={emotionCache}>{children}</CacheProvider>
}

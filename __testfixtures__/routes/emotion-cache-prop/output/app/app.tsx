'use client'

import type { ReactNode } from 'react'
import { makeCache } from '../lib/cache'
import { CacheProvider } from '../lib/app-router/emotion-registry'

const browserCache = makeCache()

export default function Shop({ children }: { children: ReactNode }) {
  const emotionCache = browserCache
  return <CacheProvider value={emotionCache}>{children}</CacheProvider>
}

'use client'

import { useRouter as usePagesRouter } from 'next/compat/router'
import { usePathname, useSearchParams } from 'next/navigation'
import { isUrlOf, readSuffix } from './address'
import { BASE_PATH } from './routes'

// Calling `useSearchParams` during a prerender would need a Suspense boundary.
const useBrowserSearch = typeof window === 'undefined' ? () => null : useSearchParams

/**
 * `window.location` for code that renders: under app/, a new page renders before the address bar changes.
 * Like `window.location`, it is missing on the server.
 */
export function useCurrentUrl(): URL | Location {
  const pagesRouter = usePagesRouter()
  const pathname = usePathname() ?? '/'
  const search = useBrowserSearch()?.toString() ?? ''
  const { location } = globalThis
  if (!location || pagesRouter || isUrlOf(new URL(location.href), pathname, search)) return location
  return new URL(location.origin + BASE_PATH + pathname + readSuffix(pathname, search))
}

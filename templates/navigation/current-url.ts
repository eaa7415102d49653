'use client'

import { useRouter as usePagesRouter } from 'next/compat/router'
import { usePathname, useSearchParams } from 'next/navigation'
import { useSyncExternalStore } from 'react'
import { HAS_BASE_PATH, HAS_PAGES } from '../facts'
import { isUrlOf, readSuffix, subscribeToHash } from './address'
import { BASE_PATH } from './base-path'

// Calling `useSearchParams` during a prerender would need a Suspense boundary.
const useBrowserSearch = typeof window === 'undefined' ? () => null : useSearchParams

/**
 * `window.location` for code that renders: under app/, a new page renders before the address bar changes.
 * Like `window.location`, it is missing on the server.
 */
export function useCurrentUrl(): URL | Location {
  const pagesRouter = HAS_PAGES ? usePagesRouter() : null
  const pathname = usePathname() ?? '/'
  const search = useBrowserSearch()?.toString() ?? ''
  const { location } = globalThis
  if (!location || pagesRouter || isUrlOf(new URL(location.href), pathname, search)) return location
  const path = HAS_BASE_PATH ? BASE_PATH + pathname : pathname
  return new URL(location.origin + path + readSuffix(pathname, search))
}

/** Renders the component again once the address bar has changed, so that what it shows of `window.location` is right. */
export function useAddressBar(): void {
  usePathname()
  useBrowserSearch()
  useSyncExternalStore(
    subscribeToHash,
    () => window.location.href,
    () => '',
  )
}

'use client'

// Some packages listen to `Router.events` of next/router, which emits nothing under app/. This passes the events on.
// Remove it from the root layout when the last such package goes.
import Router from 'next/router'
import { useSearchParams } from 'next/navigation'
import { useEffect, useRef } from 'react'
import { HAS_PROGRESS_PACKAGE, HEARS_EVERY_EVENT, PACKAGE_HEARS_HASH } from '../facts'
import { navigationEvents } from './events'

const EVENTS = HAS_PROGRESS_PACKAGE
  ? (['routeChangeStart', 'routeChangeComplete', 'routeChangeError'] as const)
  : (['routeChangeComplete'] as const)

export function PackageEvents(): null {
  useEffect(() => {
    const removers = (
      PACKAGE_HEARS_HASH && HEARS_EVERY_EVENT ? [...EVENTS, 'hashChangeComplete' as const] : EVENTS
    ).map((event) => {
      const relay = (...args: unknown[]): void => Router.events.emit(event, ...args)
      navigationEvents.on(event, relay)
      return () => navigationEvents.off(event, relay)
    })
    return () => removers.forEach((remove) => remove())
  }, [])
  if (PACKAGE_HEARS_HASH && !HEARS_EVERY_EVENT) useHashChanges()
  return null
}

// Only an effect reads the search, and calling the hook on the server would need a Suspense boundary.
const useSearchInBrowser = typeof window === 'undefined' ? () => null : useSearchParams

/** The search is a new object when a link or a push changes only the hash. */
function useHashChanges(): void {
  const search = useSearchInBrowser()
  const shown = useRef<URL | null>(null)
  useEffect(() => {
    const [from, to] = [shown.current, new URL(window.location.href)]
    shown.current = to
    const page = to.pathname + to.search
    if (from && from.pathname + from.search === page && from.hash !== to.hash) {
      Router.events.emit('hashChangeComplete', page + to.hash, { shallow: false })
    }
  }, [search])
}

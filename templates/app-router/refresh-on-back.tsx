'use client'

import type { Route } from 'next'
import { usePathname, useRouter, useSearchParams } from 'next/navigation'
import { useEffect, useLayoutEffect } from 'react'
import { MARKS_SHALLOW } from '../facts'

// Only an effect depends on the search, and calling the hook on the server would need a Suspense boundary.
const useSearchInBrowser = typeof window === 'undefined' ? () => null : useSearchParams

const currentPage = (): string => window.location.pathname + window.location.search
const isShallowEntry = (): boolean => !!(window.history.state as { shallow?: boolean } | null)?.shallow

const positions = new Map<string, number>()
let pageOnScreen = ''
let pageLoading = ''
let wasShallow = false

/**
 * Back and Forward show a cached page, where the Pages Router ran getServerSideProps again. This loads it afresh.
 * Keep it in the root layout, outside any Suspense boundary. Remove it if the cached page will do.
 */
export function RefreshOnBack(): null {
  const router = useRouter()
  const page = [usePathname(), useSearchInBrowser()?.toString()].join('?')

  useLayoutEffect(() => {
    pageOnScreen = currentPage()
    if (MARKS_SHALLOW) wasShallow = isShallowEntry()
    // The browser restored the scroll position too early, on the page that was leaving.
    const top = pageLoading === pageOnScreen ? positions.get(pageOnScreen) : undefined
    if (top !== undefined && window.history.scrollRestoration === 'auto') window.scrollTo({ top, behavior: 'instant' })
    pageLoading = ''
  }, [page])

  useEffect(() => {
    const onScroll = (): unknown => currentPage() === pageOnScreen && positions.set(pageOnScreen, window.scrollY)
    function onPopState(event: PopStateEvent): void {
      if (!event.state || currentPage() === pageOnScreen) return
      if (MARKS_SHALLOW && wasShallow && isShallowEntry() && pageOnScreen.split('?')[0] === window.location.pathname)
        return
      // Next.js ignores an event with no state, and the app's own listeners still hear it.
      event.stopImmediatePropagation()
      window.dispatchEvent(new PopStateEvent('popstate'))
      pageLoading = currentPage()
      router.replace(window.location.href as Route, { scroll: false })
    }
    window.addEventListener('popstate', onPopState)
    window.addEventListener('scroll', onScroll)
    return () => {
      window.removeEventListener('popstate', onPopState)
      window.removeEventListener('scroll', onScroll)
    }
  }, [router])

  return null
}

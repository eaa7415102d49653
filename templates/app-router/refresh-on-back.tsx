'use client'

import { usePathname, useRouter, useSearchParams } from 'next/navigation'
import { useEffect, useLayoutEffect, useRef } from 'react'
import { loadEntry, restoreScroll, saveScroll } from '../navigation/traversal'

// Only an effect depends on the search, and calling the hook on the server would need a Suspense boundary.
const useSearchInBrowser = typeof window === 'undefined' ? () => null : useSearchParams

/**
 * Back and Forward show a cached page, where the Pages Router ran getServerSideProps again. This loads it afresh.
 * Keep it in the root layout, outside any Suspense boundary. Remove it if the cached page will do.
 */
export function RefreshOnBack(): null {
  const router = useRouter()
  const pathname = usePathname()
  const search = useSearchInBrowser()?.toString()
  const pageOnScreen = useRef('')

  useLayoutEffect(() => {
    pageOnScreen.current = pageInAddressBar()
    restoreScroll()
  }, [pathname, search])

  useEffect(() => {
    function onPopState(event: PopStateEvent): void {
      if (event.state && pageInAddressBar() !== pageOnScreen.current) loadEntry(event, router)
    }
    window.addEventListener('popstate', onPopState)
    window.addEventListener('scroll', saveScroll)
    return () => {
      window.removeEventListener('popstate', onPopState)
      window.removeEventListener('scroll', saveScroll)
    }
  }, [router])

  return null
}

/** Without the hash, for which no data is loaded. */
function pageInAddressBar(): string {
  return window.location.pathname + window.location.search
}

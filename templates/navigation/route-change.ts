// What a `routeChangeComplete` listener was. A page that redirects on the server is reported too, before its target.
import { useRouter as usePagesRouter } from 'next/compat/router'
import { usePathname, useSearchParams } from 'next/navigation'
import { useEffect, useRef } from 'react'
import { HAS_PAGES } from '../facts'

// Only an effect reads the search, and calling the hook on the server would need a Suspense boundary.
const useSearchInBrowser = typeof window === 'undefined' ? () => null : useSearchParams

const currentPage = (): string => window.location.pathname + window.location.search

/** Calls `handler` with the new URL after each navigation, also one that removes the component. Not on the first load. */
export function useRouteChangeComplete(handler: (url: string) => unknown): void {
  const pagesEvents = HAS_PAGES ? usePagesRouter()?.events : null
  const page = [usePathname(), useSearchInBrowser()?.toString()].join('?')
  const latest = useRef(handler)
  useEffect(() => void (latest.current = handler))

  useEffect(() => {
    const complete = (): unknown => latest.current(currentPage() + window.location.hash)
    if (pagesEvents) {
      pagesEvents.on('routeChangeComplete', complete)
      return () => pagesEvents.off('routeChangeComplete', complete)
    }
    const shown = currentPage()
    // A link to the page on screen changes no URL.
    const onClick = ({ target, defaultPrevented }: MouseEvent): unknown =>
      defaultPrevented && (target as Element).closest('a')?.href === window.location.origin + shown && complete()
    window.addEventListener('click', onClick)
    return () => {
      window.removeEventListener('click', onClick)
      if (currentPage() !== shown) complete()
    }
  }, [page, pagesEvents])
}

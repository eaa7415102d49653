'use client'

// The pathname that a navigation is heading for, from the click until its page is on screen.
// Use it to mark links. Content and effects should read the real one, since a navigation may never arrive.
// It follows this folder's Link and useRouter, and needs <NavigationTracker />. Under pages/ it is the real pathname.
import { useRouter as usePagesRouter } from 'next/compat/router'
import { usePathname } from 'next/navigation'
import * as React from 'react'
import { navigationEvents } from './events'
import { isNavigating } from './tracker'
import { withoutBasePath } from './base-path'

type Pathname = ReturnType<typeof usePathname>
type UseOptimistic = <State, Action>(
  state: State,
  reducer: (state: State, action: Action) => State,
) => [State, (action: Action) => void]

export interface Destination {
  pathname: string
  search: string
  hash: string
}

// Under pages/ React may be 18, which has no `useOptimistic`.
const { useOptimistic = (state) => [state, () => undefined] } = React as unknown as { useOptimistic?: UseOptimistic }

/** `usePathname` that changes on the click. */
export function useOptimisticPathname(): Pathname {
  return useOptimisticNavigation().pathname
}

export function useOptimisticNavigation(): { pathname: Pathname; isNavigating: boolean } {
  const pathname = usePathname()
  const destination = useDestination()
  return { pathname: destination?.pathname ?? pathname, isNavigating: destination !== null }
}

/** Where the navigation under way leads, without the base path. Null if there is none. */
export function useDestination(): Destination | null {
  const isUnderPages = usePagesRouter() !== null
  const [destination, setDestination] = useOptimistic(null, unlessCancelled)

  React.useEffect(() => {
    if (isUnderPages) return
    // The event comes from the Link's `onNavigate`, in the tick in which the router starts its own transition.
    // React ends the two together, so the destination is dropped as the page arrives, wherever that turns out to be.
    function onStart(url: string): void {
      const { pathname, search, hash } = new URL(url, window.location.href)
      React.startTransition(() => setDestination({ pathname: withoutBasePath(pathname), search, hash }))
    }
    navigationEvents.on('routeChangeStart', onStart)
    return () => navigationEvents.off('routeChangeStart', onStart)
  }, [isUnderPages, setDestination])

  return destination
}

/** React calls this after every listener has run, and one of them may have cancelled the navigation. */
function unlessCancelled(current: Destination | null, next: Destination): Destination | null {
  return isNavigating() ? next : current
}

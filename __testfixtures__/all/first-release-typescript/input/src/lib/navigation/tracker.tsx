// Written by pages-to-app. This file is yours now: a later run keeps your edits.
'use client'

// Tells the navigation listeners when a navigation under app/ has ended.
// Render it once in the root layout, outside any Suspense boundary and anything that may unmount it.
import { usePathname, useRouter, useSearchParams } from 'next/navigation'
import { useEffect, useLayoutEffect, useState } from 'react'
import { isUrlOf } from './address'
import { useRouteParams } from './params'
import { checkForRedirect, connect, recordCommit } from './progress'
import { useRoutePattern } from './route'

// Only effects read the search, and calling the hook on the server would need a Suspense boundary.
const useSearchInBrowser =
  typeof window === 'undefined' ? () => null : useSearchParams

export function NavigationTracker(): null {
  const router = useRouter()
  const pathname = usePathname() ?? '/'
  const search = useSearchInBrowser()
  const pattern = useRoutePattern()
  const params = useRouteParams()
  const [ticket, setTicket] = useState(0)
  const [mounted] = useState(createSignal)

  useLayoutEffect(
    () => connect({ router, setTicket, ready: mounted.promise }),
    [router, mounted],
  )

  // Next.js starts to watch `history` in an effect that runs with this one, after the effects of the page.
  useEffect(() => mounted.resolve(), [mounted])

  // `search` is a new object when only the hash changes, too.
  useLayoutEffect(() => {
    const url = new URL(window.location.href)
    // On Back and Forward the address bar is ahead of the page.
    if (isUrlOf(url, pathname, search?.toString() ?? ''))
      recordCommit({ url, pattern, params }, ticket)
  }, [pathname, search, pattern, params, ticket])

  useEffect(() => checkForRedirect())

  return null
}

function createSignal(): { promise: Promise<void>; resolve: () => void } {
  let resolve = (): void => {}
  const promise = new Promise<void>((settle) => {
    resolve = settle
  })
  return { promise, resolve }
}

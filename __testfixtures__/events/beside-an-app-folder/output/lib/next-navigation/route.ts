// Written by pages-to-app. This file is yours now: a later run keeps your edits.
'use client'

// The current route with its brackets, such as '/books/[id]'. `usePathname` gives '/books/7'.
import { useRouter as usePagesRouter } from 'next/compat/router'
import { usePathname, useServerInsertedHTML } from 'next/navigation'
import { createElement } from 'react'
import { useRouteParams } from './params'
import { routePattern } from './routes'

export const NOT_FOUND = '/404'

/** What `router.pathname` was. */
export function useRoutePattern(): string {
  const pagesRouter = usePagesRouter()
  const pathname = usePathname() ?? '/'
  const params = useRouteParams()

  // Only the server can tell the not-found page, by its pathname, so it leaves a mark for the browser.
  const isNotFoundOnServer = /^\/_not-found\/?$/.test(pathname)
  useServerInsertedHTML(() =>
    isNotFoundOnServer
      ? createElement('template', { 'data-not-found': '' })
      : null,
  )

  if (pagesRouter) return pagesRouter.pathname
  return isNotFoundOnServer || wasServedAsNotFound(pathname)
    ? NOT_FOUND
    : routePattern(pathname, params)
}

let notFoundPathname: string | null | undefined

function wasServedAsNotFound(pathname: string): boolean {
  if (typeof document === 'undefined') return false
  if (notFoundPathname === undefined) {
    notFoundPathname = document.querySelector('template[data-not-found]')
      ? pathname
      : null
  }
  return pathname === notFoundPathname
}

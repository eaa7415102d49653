// Written by pages-to-app. This file is yours now: a later run keeps your edits.
'use client'

// The current route with its brackets, such as '/books/[id]'. `usePathname` gives '/books/7'.
import { useRouter as usePagesRouter } from 'next/compat/router'
import {
  usePathname,
  useSelectedLayoutSegments,
  useServerInsertedHTML,
} from 'next/navigation'
import { createElement } from 'react'
import { useRouteParams } from './params'
import { routePattern } from './routes'

export const NOT_FOUND = '/404'

const NOT_FOUND_PATH = /^\/?_not-found\/?$/

/** What `router.pathname` was. */
export function useRoutePattern(): string {
  const pagesRouter = usePagesRouter()
  const pathname = usePathname() ?? '/'
  const params = useRouteParams()

  // The root layout can tell the not-found page by its segment. Below it, only a prerender can, by its pathname,
  // so that leaves a mark for the browser.
  const isAboveNotFound = NOT_FOUND_PATH.test(
    useSelectedLayoutSegments()?.[0] ?? '',
  )
  const isNotFoundOnServer = NOT_FOUND_PATH.test(pathname)
  useServerInsertedHTML(() =>
    isNotFoundOnServer
      ? createElement('template', { 'data-not-found': '' })
      : null,
  )

  if (pagesRouter) return pagesRouter.pathname
  const isNotFound =
    isAboveNotFound || isNotFoundOnServer || wasServedAsNotFound(pathname)
  return isNotFound ? NOT_FOUND : routePattern(pathname, params)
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

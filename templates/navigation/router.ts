'use client'

// The router of next/navigation, with a `push` and a `replace` that resolve once the new page is on screen.
// HAS_LISTENERS: They also tell the navigation listeners.
// HAS_PAGES: Under pages/ they call the Pages Router.
import { useRouter as useAppRouter } from 'next/navigation'
import type { Route } from 'next'
import { useRouter as usePagesRouter } from 'next/compat/router'
import type { NextRouter } from 'next/router'
import { startTransition, useCallback, useEffect, useMemo, useRef, useState } from 'react'
import type { UrlObject } from 'url'
import {
  CALLS_PREFETCH,
  HAS_BASE_PATH,
  HAS_LOCALES,
  HAS_PAGES,
  HAS_TRACKER,
  HAS_TRAILING_SLASH,
  HEARS_EVERY_EVENT,
  HEARS_START,
  LEADS_TO_API,
  MARKS_SHALLOW,
  MUST_REFRESH_SAME_URL,
  RESOLVES_PUSHES,
  SINGLETON_DOES_MORE,
  USES_SHALLOW,
} from '../facts'
import { splitLocale } from '../app-router/locales'
import { localize } from './localized'
import { withoutBasePath } from './base-path'
import { connectedPagesRouter, navigationEvents } from './events'
import { decode } from './params'
import { resolveHref } from './relative-url'
import { toAddress } from './to-address'
import { appRouter, currentScreen, isHashChange, isNavigating, staysOnPage, track } from './tracker'

type AppRouter = ReturnType<typeof useAppRouter>
type Method = 'push' | 'replace'
type Url = true extends typeof RESOLVES_PUSHES ? string | UrlObject : string
type Options = true extends typeof USES_SHALLOW
  ? true extends typeof RESOLVES_PUSHES
    ? NonNullable<Parameters<AppRouter['push']>[1]> & { as?: Url | null; locale?: string | false; shallow?: boolean }
    : NonNullable<Parameters<AppRouter['push']>[1]> & { shallow?: boolean }
  : true extends typeof RESOLVES_PUSHES
    ? NonNullable<Parameters<AppRouter['push']>[1]> & { as?: Url | null; locale?: string | false }
    : NonNullable<Parameters<AppRouter['push']>[1]>

export function useRouter() {
  const router = useAppRouter()
  const pagesRouter = HAS_PAGES ? useFirstPagesRouter() : null
  if (HAS_TRACKER) {
    return useMemo(() => {
      const go = (method: Method) => (url: Url, options?: Options) =>
        pagesRouter
          ? navigatePages(pagesRouter, method, url, options)
          : navigate(router, method, RESOLVES_PUSHES ? resolve(url, options?.as) : (url as Route), options)
      return {
        ...router,
        push: go('push'),
        replace: go('replace'),
        ...(CALLS_PREFETCH && { prefetch: prefetchWith(router) }),
      }
    }, [router, pagesRouter])
  }
  const nextCommit = useNextCommit()
  return useMemo(() => {
    const go = (method: Method) => (url: Url, options?: Options) => {
      if (pagesRouter) return navigatePages(pagesRouter, method, url, options)
      if (LEADS_TO_API && isApiRoute(url as Route)) return openApiRoute(method, url as Route)
      // MUST_REFRESH_SAME_URL: For the URL on screen, Next.js 15 may show the data that it has.
      if (
        MUST_REFRESH_SAME_URL &&
        isInAddressBar(HAS_LOCALES ? localize(url as Route, localeIn(options)) : (url as Route))
      )
        router.refresh()
      else router[method](url as Route, options)
      return nextCommit()
    }
    return {
      ...router,
      push: go('push'),
      replace: go('replace'),
      ...(CALLS_PREFETCH && { prefetch: prefetchWith(router) }),
    }
  }, [router, pagesRouter, nextCommit])
}

/** Gives a function that waits until React has committed this tick's transitions, or has removed the component. */
function useNextCommit(): () => Promise<boolean> {
  const [ticket, setTicket] = useState(0)
  const waiting = useRef<((hasArrived: boolean) => void)[] | null>([])
  useEffect(() => {
    waiting.current ??= []
    return () => {
      waiting.current?.forEach((settle) => settle(true))
      waiting.current = null
    }
  }, [ticket])
  return useCallback(() => {
    startTransition(() => setTicket((last) => last + 1))
    return new Promise((settle) => (waiting.current ? waiting.current.push(settle) : settle(true)))
  }, [])
}

/** For code outside components. It works only in the browser. */
export const Router = {
  push: navigateOutside('push'),
  replace: navigateOutside('replace'),
  ...(SINGLETON_DOES_MORE && {
    async prefetch(url: string): Promise<void> {
      const pagesRouter = HAS_PAGES ? connectedPagesRouter() : null
      await (pagesRouter ? pagesRouter.prefetch(url) : prefetchWith(await appRouter)(url))
    },
    back: () => window.history.back(),
    forward: () => window.history.forward(),
    refresh: () =>
      HAS_PAGES && connectedPagesRouter()
        ? window.location.reload()
        : void appRouter.then((router) => router.refresh()),
  }),
}

function navigateOutside(method: Method) {
  return async (url: Url, options?: Options): Promise<boolean> => {
    const pagesRouter = HAS_PAGES ? connectedPagesRouter() : null
    if (pagesRouter) return navigatePages(pagesRouter, method, url, options)
    return navigate(await appRouter, method, RESOLVES_PUSHES ? resolve(url, options?.as) : (url as Route), options)
  }
}

function navigate(router: AppRouter, method: Method, href: Route, options?: Options): Promise<boolean> {
  if (HAS_LOCALES) href = localize(href, localeIn(options))
  if (LEADS_TO_API && isApiRoute(href)) return openApiRoute(method, href)
  // For the URL on screen, Next.js 15 may show the data that it has. A refresh would not stop another navigation.
  if (MUST_REFRESH_SAME_URL && isInAddressBar(href) && !isNavigating() && !(USES_SHALLOW && options?.shallow)) {
    return track(href, () => router.refresh())
  }
  if (USES_SHALLOW || HEARS_EVERY_EVENT) {
    const url = HAS_BASE_PATH || HAS_TRAILING_SLASH ? toAddress(href) : new URL(href, window.location.href)
    const isInPlace =
      ((USES_SHALLOW && options?.shallow) || (HEARS_EVERY_EVENT && isHashChange(url))) && staysOnPage(url)
    const go = (): void => (isInPlace ? changeAddress(method, url, options) : router[method](href, options))
    return track(href, go, USES_SHALLOW && options?.shallow)
  }
  return track(href, () => router[method](href, options))
}

const localeIn = (options?: object) => (options as { locale?: string | false } | undefined)?.locale

const isApiRoute = (href: string): boolean => href.startsWith('/api/')

const isInAddressBar = (href: string): boolean =>
  (HAS_BASE_PATH || HAS_TRAILING_SLASH ? toAddress(href) : new URL(href, window.location.href)).href ===
    window.location.href && !window.location.hash

/** Next.js updates its hooks, and does not ask the server. */
function changeAddress(method: Method, url: URL, options?: Options): void {
  const scrollsToHash = HEARS_EVERY_EVENT ? (options?.scroll ?? isHashChange(url)) : null
  const isNew = method === 'push' && url.href !== window.location.href
  // MARKS_SHALLOW: The mark tells Back and Forward that the entry needs no data of its own.
  const state = MARKS_SHALLOW ? { shallow: options?.shallow } : null
  window.history[isNew ? 'pushState' : 'replaceState'](state, '', url)
  if (scrollsToHash) scrollToHash(url.hash)
  else if (options?.scroll) window.scrollTo(0, 0)
}

function scrollToHash(hash: string): void {
  const id = decode(hash.slice(1))
  const target = document.getElementById(id) ?? document.getElementsByName(id)[0]
  if (id === '' || id === 'top') window.scrollTo(0, 0)
  else target?.scrollIntoView()
}

function resolve(url: Url, as?: Url | null): Route {
  const {
    pattern,
    url: { pathname },
  } = currentScreen()
  return resolveHref(
    as === '' ? url : (as ?? url),
    pattern,
    HAS_LOCALES
      ? splitLocale(HAS_BASE_PATH ? withoutBasePath(pathname) : pathname).path
      : HAS_BASE_PATH
        ? withoutBasePath(pathname)
        : pathname,
  ) as Route
}

/** The App Router would call it twice: as if it were a page, and then as a document. */
function openApiRoute(method: Method, href: string): Promise<boolean> {
  if (HEARS_START) navigationEvents.emit('routeChangeStart', href, { shallow: false })
  window.location[method === 'push' ? 'assign' : 'replace'](
    HAS_BASE_PATH || HAS_TRAILING_SLASH ? toAddress(href) : href,
  )
  return Promise.resolve(false)
}

// Next.js 15 would also load a per-request page's data, and show that on the visit.
const WITHOUT_DATA = { kind: 'auto' } as Parameters<AppRouter['prefetch']>[1]

const prefetchWith =
  (router: AppRouter) =>
  (url: string, options = WITHOUT_DATA): Promise<void> =>
    Promise.resolve(router.prefetch(url as Route, options))

/** The Pages Router is a new object on each navigation, but the methods of the first one keep working. */
const useFirstPagesRouter = (): NextRouter | null => useState(usePagesRouter())[0]

const navigatePages = (router: NextRouter, method: Method, url: Url, options?: Options): Promise<boolean> =>
  router[method](url, RESOLVES_PUSHES ? (options?.as ?? undefined) : undefined, options)

'use client'

// The Pages Router object, for code that passes the router on. The single hooks re-render less.
// !NEEDS_WHOLE_ROUTER: It has only what describes the URL. To navigate, use the router of next/navigation.
import type { NextComponentType, NextPageContext } from 'next'
import { useRouter as usePagesRouter } from 'next/compat/router'
import type { NextRouter } from 'next/router'
import { useMemo } from 'react'
import type { ComponentType, ReactElement } from 'react'
import { HAS_BASE_PATH, HAS_LOCALES, HAS_PAGES, NEEDS_WHOLE_ROUTER } from '../facts'
import { defaultLocale, locales, splitLocale } from '../app-router/locales'
import { localeOnScreen, useCurrentLocale } from './localized'
import { BASE_PATH, withoutBasePath } from './base-path'
import { beforePopState, connectedPagesRouter, navigationEvents } from './events'
import { toQuery, useAsPath, useIsReady, useRouteQuery } from './query'
import { useRoutePattern } from './route'
import { Router, useRouter } from './router'
import { currentScreen } from './tracker'
import type { Screen } from './tracker'

export type CompatRouter = true extends typeof NEEDS_WHOLE_ROUTER
  ? NextRouter
  : Pick<NextRouter, 'pathname' | 'route' | 'query' | 'asPath' | 'isReady'>

export interface WithRouterProps {
  router: CompatRouter
}

type RouteState = Pick<NextRouter, 'pathname' | 'query' | 'asPath' | 'isReady'>

type LiveRouter = NextRouter & { router: NextRouter | null; ready: (callback: () => void) => void }

/** A new object for each URL, so an effect that depends on it runs on each navigation. `known` is for `useRoutePattern`. */
export function useCompatRouter(known?: string[]): CompatRouter {
  const pagesRouter = HAS_PAGES ? usePagesRouter() : null
  const pathname = useRoutePattern(known)
  const query = useRouteQuery()
  const asPath = useAsPath()
  const isReady = useIsReady()
  if (NEEDS_WHOLE_ROUTER) {
    const navigator = useRouter()
    const locale = HAS_LOCALES ? useCurrentLocale() : undefined
    return useMemo(
      () =>
        pagesRouter ?? {
          ...describe({ pathname, query, asPath, isReady }),
          ...methodsOf(navigator),
          ...(HAS_LOCALES && { locale }),
        },
      [pagesRouter, navigator, pathname, query, asPath, isReady, locale],
    )
  }
  return useMemo(
    () =>
      pagesRouter ??
      ({ pathname, route: pathname, query, asPath, isReady } as true extends typeof NEEDS_WHOLE_ROUTER
        ? CompatRouter
        : never),
    [pagesRouter, pathname, query, asPath, isReady],
  )
}

/** Gives a component the router as a prop. */
export function withRouter<P extends WithRouterProps, C extends Pick<NextPageContext, 'res'> = NextPageContext>(
  Component: NextComponentType<C, unknown, P>,
  known?: string[],
): ComponentType<Pick<P, Exclude<keyof P, 'router'>>> {
  const Inner: ComponentType<P> = Component

  function WithRouter(props: Pick<P, Exclude<keyof P, 'router'>>): ReactElement {
    const router = useCompatRouter(known)
    return <Inner {...({ router, ...props } as P)} />
  }

  if (!HAS_PAGES) return Object.assign(WithRouter, { getInitialProps: Component.getInitialProps?.bind(Component) })
  // Next.js compares these two to tell whether a custom App has data needs of its own.
  const { getInitialProps, origGetInitialProps } = Component as Record<'getInitialProps', unknown> & {
    origGetInitialProps?: unknown
  }
  const displayName = `withRouter(${(Component.displayName ?? Component.name) || 'Unknown'})`
  return Object.assign(WithRouter, { getInitialProps, origGetInitialProps, displayName })
}

/** The default export of next/router: each property is read when it is used. It works only in the browser. */
export const liveRouter: LiveRouter = createLiveRouter()

function createLiveRouter(): LiveRouter {
  const fields = describe({ pathname: '/', query: {}, asPath: '/', isReady: false })
  const router: LiveRouter = {
    ...fields,
    ...methodsOf(Router),
    get router() {
      if (typeof window === 'undefined') return null
      const pagesRouter = HAS_PAGES ? connectedPagesRouter() : null
      return pagesRouter ? pagesRouter.router : router
    },
    ready(callback) {
      const pagesRouter = HAS_PAGES ? connectedPagesRouter() : null
      if (pagesRouter) pagesRouter.ready(callback)
      else if (typeof window !== 'undefined') callback()
    },
  }
  for (const field of Object.keys(fields) as (keyof typeof fields)[]) {
    const get = (): unknown =>
      (HAS_PAGES ? (connectedPagesRouter() ?? describe(readState())) : describe(readState()))[field]
    Object.defineProperty(router, field, { get, enumerable: false })
  }
  return router
}

const states = new WeakMap<Screen, RouteState>()

function readState(): RouteState {
  if (typeof window === 'undefined') throw new Error('liveRouter can be read only in the browser.')
  const screen = currentScreen()
  const { pathname, search, hash } = screen.url
  const state = states.get(screen) ?? {
    pathname: screen.pattern,
    query: toQuery(search, screen.params),
    asPath:
      (HAS_LOCALES
        ? splitLocale(HAS_BASE_PATH ? withoutBasePath(pathname) : pathname).path
        : HAS_BASE_PATH
          ? withoutBasePath(pathname)
          : pathname) +
      search +
      hash,
    isReady: true,
  }
  states.set(screen, state)
  return state
}

function describe(state: RouteState): Omit<NextRouter, keyof RouterMethods> {
  return {
    ...state,
    route: state.pathname,
    basePath: HAS_BASE_PATH ? BASE_PATH : '',
    isFallback: false,
    isPreview: false,
    isLocaleDomain: false,
    locale: HAS_LOCALES && typeof window !== 'undefined' ? localeOnScreen() : undefined,
    locales: HAS_LOCALES ? locales : undefined,
    defaultLocale: HAS_LOCALES ? defaultLocale : undefined,
    domainLocales: undefined,
  }
}

type RouterMethods = Pick<
  NextRouter,
  'push' | 'replace' | 'prefetch' | 'back' | 'forward' | 'reload' | 'beforePopState' | 'events'
>

function methodsOf({ push, replace }: Pick<ReturnType<typeof useRouter>, 'push' | 'replace'>): RouterMethods {
  return {
    push: (url, as, options) => push(url, { ...options, as }),
    replace: (url, as, options) => replace(url, { ...options, as }),
    // The App Router would run a route handler, or the data function of a page under pages/, to prefetch it.
    prefetch: HAS_PAGES ? async (url, as) => connectedPagesRouter()?.prefetch(url, as) : () => Promise.resolve(),
    back: () => window.history.back(),
    forward: () => window.history.forward(),
    reload: () => window.location.reload(),
    beforePopState,
    events: navigationEvents,
  }
}

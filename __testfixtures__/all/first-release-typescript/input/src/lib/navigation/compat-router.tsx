// Written by pages-to-app. This file is yours now: a later run keeps your edits.
'use client'

// The whole Pages Router object, for code that passes the router on. Under pages/ it is the real one.
// New code is better served by the single hooks, which re-render less.
import type { NextComponentType, NextPageContext } from 'next'
import { useRouter as usePagesRouter } from 'next/compat/router'
import type { NextRouter } from 'next/router'
import { useMemo } from 'react'
import type { ComponentType, ReactElement } from 'react'
import {
  beforePopState,
  connectedPagesRouter,
  navigationEvents,
} from './events'
import { currentScreen } from './progress'
import type { Screen } from './progress'
import { toQuery, useAsPath, useIsReady, useRouteQuery } from './query'
import { useRoutePattern } from './route'
import { Router, useRouter } from './router'
import type { Navigator } from './router'
import { BASE_PATH, guessRoute, withoutBasePath } from './routes'

export type CompatRouter = NextRouter

export type WithRouterProps = { router: CompatRouter }

type RouteState = Pick<
  CompatRouter,
  'pathname' | 'query' | 'asPath' | 'isReady'
>

type LiveRouter = CompatRouter & {
  router: CompatRouter | null
  ready: (callback: () => void) => void
}

/** A new object for each URL, so an effect that depends on it runs on each navigation. */
export function useCompatRouter(): CompatRouter {
  const pagesRouter = usePagesRouter()
  const navigator = useRouter()
  const pathname = useRoutePattern()
  const query = useRouteQuery()
  const asPath = useAsPath()
  const isReady = useIsReady()
  return useMemo(
    () =>
      pagesRouter ?? {
        ...describe({ pathname, query, asPath, isReady }),
        ...methodsOf(navigator),
      },
    [pagesRouter, navigator, pathname, query, asPath, isReady],
  )
}

/** Gives a component the router as a prop. */
export function withRouter<
  P extends WithRouterProps,
  C extends Pick<NextPageContext, 'res'> = NextPageContext,
>(
  Component: NextComponentType<C, unknown, P>,
): ComponentType<Pick<P, Exclude<keyof P, 'router'>>> {
  const Inner: ComponentType<P> = Component

  function WithRouter(
    props: Pick<P, Exclude<keyof P, 'router'>>,
  ): ReactElement {
    const router = useCompatRouter()
    return <Inner {...({ router, ...props } as P)} />
  }

  // Next.js compares these two to tell whether a custom App has data needs of its own.
  const { getInitialProps, origGetInitialProps } = Component as Record<
    'getInitialProps',
    unknown
  > & {
    origGetInitialProps?: unknown
  }
  const displayName = `withRouter(${Component.displayName || Component.name || 'Unknown'})`
  return Object.assign(WithRouter, {
    getInitialProps,
    origGetInitialProps,
    displayName,
  })
}

/** The default export of next/router: each property is read when it is used. It works only in the browser. */
export const liveRouter: LiveRouter = createLiveRouter()

function createLiveRouter(): LiveRouter {
  const fields = describe({
    pathname: '/',
    query: {},
    asPath: '/',
    isReady: false,
  })
  const router: LiveRouter = {
    ...fields,
    ...methodsOf(Router),
    get router() {
      if (typeof window === 'undefined') return null
      const pagesRouter = connectedPagesRouter()
      return pagesRouter ? pagesRouter.router : router
    },
    ready(callback) {
      const pagesRouter = connectedPagesRouter()
      if (pagesRouter) pagesRouter.ready(callback)
      else if (typeof window !== 'undefined') callback()
    },
  }
  for (const field of Object.keys(fields) as (keyof typeof fields)[]) {
    const get = (): unknown =>
      (connectedPagesRouter() ?? describe(readState()))[field]
    Object.defineProperty(router, field, { get, enumerable: false })
  }
  return router
}

const states = new WeakMap<Screen, RouteState>()

function readState(): RouteState {
  if (typeof window === 'undefined')
    throw new Error('liveRouter can be read only in the browser.')
  // Until the first render is on screen, the address bar is all there is to go by.
  const screen = currentScreen() ?? {
    url: new URL(window.location.href),
    ...guessRoute(withoutBasePath(window.location.pathname)),
  }
  const { pathname, search, hash } = screen.url
  const state = states.get(screen) ?? {
    pathname: screen.pattern,
    query: toQuery(search, screen.params),
    asPath: withoutBasePath(pathname) + search + hash,
    isReady: true,
  }
  states.set(screen, state)
  return state
}

function describe(state: RouteState): Omit<CompatRouter, keyof RouterMethods> {
  return {
    ...state,
    route: state.pathname,
    basePath: BASE_PATH,
    isFallback: false,
    isPreview: false,
    isLocaleDomain: false,
    locale: undefined,
    locales: undefined,
    defaultLocale: undefined,
    domainLocales: undefined,
  }
}

type RouterMethods = Pick<
  CompatRouter,
  | 'push'
  | 'replace'
  | 'prefetch'
  | 'back'
  | 'forward'
  | 'reload'
  | 'beforePopState'
  | 'events'
>

function methodsOf({
  push,
  replace,
  prefetch,
  back,
  forward,
}: Navigator): RouterMethods {
  return {
    push: (url, as, options) => push(url, { ...options, as }),
    replace: (url, as, options) => replace(url, { ...options, as }),
    prefetch: (url, as) => prefetch(as ?? url),
    back,
    forward,
    reload: () => window.location.reload(),
    beforePopState,
    events: navigationEvents,
  }
}

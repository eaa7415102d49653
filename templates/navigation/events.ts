// What `router.events` was. Under app/, <NavigationTracker /> emits them.
import type { NextRouter, RouterEvent, SingletonRouter } from 'next/router'
import { useEffect, useRef } from 'react'
import { HAS_PAGES, HEARS_ERRORS, HEARS_EVERY_EVENT, HEARS_START } from '../facts'

type Handler = Parameters<NextRouter['events']['on']>[1]
type PopStateGuard = Parameters<NextRouter['beforePopState']>[0]

export interface Listener {
  event: RouterEvent
  handler: Handler
}

const EMITTED = HEARS_ERRORS
  ? ['routeChangeStart', 'routeChangeComplete', 'routeChangeError']
  : HEARS_START
    ? ['routeChangeStart', 'routeChangeComplete']
    : ['routeChangeComplete']

let listeners: Listener[] = []

export const navigationEvents: NextRouter['events'] = {
  on(event, handler) {
    if (!HEARS_EVERY_EVENT && !EMITTED.includes(event)) console.error(`Run pages-to-app again to emit ${event}.`)
    listeners = [...listeners, { event, handler }]
  },
  off(event, handler) {
    const at = listeners.findIndex((one) => one.event === event && one.handler === handler)
    listeners = listeners.filter((_, index) => index !== at)
  },
  emit(event, ...args: unknown[]) {
    // HAS_PAGES: The Pages Router relays it back here, and also tells those who listen to it directly.
    if (HAS_PAGES && pagesRouter) pagesRouter.events.emit(event, ...args)
    else notify(listeners, event, args)
  },
}

export const currentListeners = (): Listener[] => listeners

export function notify(audience: Listener[], event: RouterEvent, args: unknown[]): void {
  for (const one of audience) if (one.event === event) one.handler(...args)
}

const HANDLER_EVENTS = [
  ['onStart', 'routeChangeStart'],
  ['onComplete', 'routeChangeComplete'],
  ['onError', 'routeChangeError'],
  ['onHashStart', 'hashChangeStart'],
  ['onHashComplete', 'hashChangeComplete'],
] as const

export type NavigationHandlers = Partial<Record<(typeof HANDLER_EVENTS)[number][0], Handler>>

/** Listens while the component is mounted. The handlers need not be memoised. */
export function useNavigationEvents(handlers: NavigationHandlers): void {
  const latest = useRef(handlers)
  useEffect(() => {
    latest.current = handlers
  })
  useEffect(() => {
    const removers = HANDLER_EVENTS.map(([name, event]) => {
      const handler: Handler = (...args: unknown[]) => latest.current[name]?.(...args)
      navigationEvents.on(event, handler)
      return () => navigationEvents.off(event, handler)
    })
    return () => removers.forEach((remove) => remove())
  }, [])
}

let popStateGuard: PopStateGuard | undefined

/** Runs before Back and Forward, in place of any earlier callback. Return false to keep the page; the URL still changes. */
export function beforePopState(callback: PopStateGuard): void {
  popStateGuard = callback
  if (HAS_PAGES) pagesRouter?.ready(() => pagesRouter?.beforePopState(callback))
}

export const allowsPopState: PopStateGuard = (state) => !popStateGuard || popStateGuard(state)

let pagesRouter: SingletonRouter | undefined

export function connectPagesRouter(router: SingletonRouter): void {
  pagesRouter = router
  if (popStateGuard) beforePopState(popStateGuard)
}

/** The Pages Router, in a browser that shows a route of pages/. */
export const connectedPagesRouter = (): SingletonRouter | undefined => pagesRouter

// Written by pages-to-app. This file is yours now: a later run keeps your edits.
'use client'

// `router.events` and `beforePopState` for both routers.
// Under app/ the events come from this folder's Link, useRouter and <NavigationTracker />.
import type { NextRouter, RouterEvent, SingletonRouter } from 'next/router'
import { useEffect, useRef } from 'react'

type Handler = Parameters<NextRouter['events']['on']>[1]
type PopStateGuard = Parameters<NextRouter['beforePopState']>[0]

export interface Listener {
  event: RouterEvent
  handler: Handler
}

export interface NavigationHandlers {
  onStart?: Handler
  onComplete?: Handler
  onError?: Handler
  onHashStart?: Handler
  onHashComplete?: Handler
}

const HANDLER_EVENTS: [keyof NavigationHandlers, RouterEvent][] = [
  ['onStart', 'routeChangeStart'],
  ['onComplete', 'routeChangeComplete'],
  ['onError', 'routeChangeError'],
  ['onHashStart', 'hashChangeStart'],
  ['onHashComplete', 'hashChangeComplete'],
]

let listeners: Listener[] = []
let popStateGuard: PopStateGuard | undefined
let pagesRouter: SingletonRouter | undefined

/** Listeners get `(url, { shallow })`, with the error first for `routeChangeError`. A throw at the start cancels. */
export const navigationEvents: NextRouter['events'] = {
  on(event, handler) {
    listeners = listeners.concat({ event, handler })
  },
  off(event, handler) {
    const found = listeners.find(
      (listener) => listener.event === event && listener.handler === handler,
    )
    listeners = listeners.filter((listener) => listener !== found)
  },
  emit(event, ...args) {
    // The Pages Router relays it back here, and also tells those who listen to it directly.
    if (pagesRouter) pagesRouter.events.emit(event, ...args)
    else notify(listeners, event, args)
  },
}

/** Listens while the component is mounted. The handlers need not be memoised. */
export function useNavigationEvents(handlers: NavigationHandlers): void {
  const latest = useRef(handlers)
  useEffect(() => {
    latest.current = handlers
  })
  useEffect(() => {
    const removers = HANDLER_EVENTS.map(([name, event]) => {
      const handler: Handler = (...args) => latest.current[name]?.(...args)
      navigationEvents.on(event, handler)
      return () => navigationEvents.off(event, handler)
    })
    return () => removers.forEach((remove) => remove())
  }, [])
}

/** Runs before Back and Forward, in place of any earlier callback. Return false to keep the page; the URL still changes. */
export function beforePopState(callback: PopStateGuard): void {
  popStateGuard = callback
  pagesRouter?.ready(() => pagesRouter?.beforePopState(callback))
}

// The rest is for the other files of this folder.

export function currentListeners(): Listener[] {
  return listeners
}

export function notify(
  audience: Listener[],
  event: RouterEvent,
  args: unknown[],
): void {
  for (const listener of audience) {
    if (listener.event === event) listener.handler(...args)
  }
}

export function allowsPopState(state: Parameters<PopStateGuard>[0]): boolean {
  return !popStateGuard || popStateGuard(state)
}

export function connectPagesRouter(router: SingletonRouter): void {
  pagesRouter = router
  if (popStateGuard) beforePopState(popStateGuard)
}

/** The Pages Router, in a browser that shows a route of pages/. */
export function connectedPagesRouter(): SingletonRouter | undefined {
  return pagesRouter
}

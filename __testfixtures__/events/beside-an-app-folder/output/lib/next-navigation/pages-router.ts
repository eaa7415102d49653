// Written by pages-to-app. This file is yours now: a later run keeps your edits.
// Connects the Pages Router to the helpers in this folder. pages/_app calls it: delete the two together.
import Router from 'next/router'
import type { RouterEvent } from 'next/router'
import {
  connectPagesRouter,
  connectedPagesRouter,
  currentListeners,
  notify,
} from './events'

const EVENTS: RouterEvent[] = [
  'routeChangeStart',
  'beforeHistoryChange',
  'routeChangeComplete',
  'routeChangeError',
  'hashChangeStart',
  'hashChangeComplete',
]

export function relayPagesRouter(): void {
  // On the server one module serves every request, and nothing navigates.
  if (typeof window === 'undefined' || connectedPagesRouter()) return
  connectPagesRouter(Router)
  for (const event of EVENTS) {
    Router.events.on(event, (...args: unknown[]) =>
      notify(currentListeners(), event, args),
    )
  }
}

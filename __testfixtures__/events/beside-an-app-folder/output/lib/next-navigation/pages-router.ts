// Written by pages-to-app. This file is yours now: a later run keeps your edits.
// Connects the Pages Router to the helpers in this folder. pages/_app imports it: delete the two together.
import Router from 'next/router'
import type { RouterEvent } from 'next/router'
import { connectPagesRouter, currentListeners, notify } from './events'

const EVENTS: RouterEvent[] = [
  'routeChangeStart',
  'beforeHistoryChange',
  'routeChangeComplete',
  'routeChangeError',
  'hashChangeStart',
  'hashChangeComplete',
]

// On the server one module serves every request, and nothing navigates.
if (typeof window !== 'undefined') {
  connectPagesRouter(Router)
  for (const event of EVENTS) {
    Router.events.on(event, (...args: unknown[]) =>
      notify(currentListeners(), event, args),
    )
  }
}

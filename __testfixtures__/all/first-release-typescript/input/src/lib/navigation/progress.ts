// Written by pages-to-app. This file is yours now: a later run keeps your edits.
// Follows each App Router navigation from start to end, and emits the events that the Pages Router would have.
// `navigate` starts them, and <NavigationTracker /> reports what React has put on screen.
import type { useRouter } from 'next/navigation'
import type { ParsedUrlQuery } from 'querystring'
import { startTransition } from 'react'
import { expectUrl } from './address'
import {
  allowsPopState,
  currentListeners,
  navigationEvents,
  notify,
} from './events'
import type { Listener } from './events'
import { isPerRequest } from './routes'

export type AppRouter = ReturnType<typeof useRouter>

export interface Tracker {
  router: AppRouter
  ready: Promise<void>
  setTicket: (ticket: number) => void
}

export interface Screen {
  url: URL
  pattern: string
  params: ParsedUrlQuery
}

interface Navigation {
  url: URL
  shallow: boolean
  isHashChange: boolean
  ticket: number
  settle?: (hasArrived: boolean) => void
  isAnnounced?: boolean
  isTraversal?: boolean
  arrival?: { url: URL; audience: Listener[]; isChecked: boolean }
}

let tracker: Tracker | undefined
let screen: Screen | undefined
let pending: Navigation | undefined
let screenEntry: unknown
let lastTicket = 0
const shallowEntries = new Set<string>()

export function currentTracker(): Tracker | undefined {
  return tracker
}

export function currentScreen(): Screen | undefined {
  return screen
}

export function isNavigating(): boolean {
  return pending !== undefined && !pending.arrival
}

export function isHashChange(url: URL): boolean {
  const from = screen?.url
  return (
    !!from &&
    from.pathname === url.pathname &&
    from.search === url.search &&
    !!(from.hash || url.hash)
  )
}

/**
 * React commits the transitions of one tick together. So when the tracker renders this ticket,
 * whatever navigation was started beside it is on screen, even one that ends on the same URL.
 */
export function issueTicket(): number {
  const ticket = ++lastTicket
  performance.mark(`navigation ${ticket}`)
  startTransition(() => tracker?.setTicket(ticket))
  return ticket
}

/** Announces a navigation, and resolves with whether it arrived. Throws what a start listener throws. */
export function begin(
  url: URL,
  shallow: boolean,
  isTraversal = false,
): Promise<boolean> {
  if (pending?.arrival) finish(pending)
  else cancel(shallow)

  const onlyHash = isHashChange(url)
  navigationEvents.emit(
    onlyHash ? 'hashChangeStart' : 'routeChangeStart',
    pathOf(url),
    { shallow },
  )
  expectUrl(url)
  return new Promise((settle) => {
    pending = {
      url,
      shallow,
      isHashChange: onlyHash,
      isTraversal,
      isAnnounced: true,
      ticket: issueTicket(),
      settle,
    }
  })
}

export function connect(next: Tracker): () => void {
  tracker = next
  // Never removed: to hold Back, the listener has to stay ahead of the one that Next.js adds in a later effect.
  window.addEventListener('popstate', onPopState)
  window.addEventListener('pageshow', onPageShow)
  return () => {
    tracker = undefined
    // An error that no boundary catches removes the root layout, and the navigation never arrives.
    const audience = currentListeners()
    queueMicrotask(() => tracker || cancel(false, audience))
  }
}

/** Called as React commits, while the listeners of the page that is leaving are still subscribed. */
export function recordCommit(next: Screen, ticket: number): void {
  const { url } = next
  if (!pending && screen && screen.url.href !== url.href) {
    pending = { url, shallow: false, isHashChange: isHashChange(url), ticket }
  }
  screen = next
  screenEntry = window.history.state

  const navigation = pending
  if (!navigation || ticket < navigation.ticket) return
  const { arrival } = navigation
  if (arrival?.url.href !== url.href) {
    navigation.arrival = {
      url,
      audience: arrival?.audience ?? currentListeners(),
      isChecked: false,
    }
  } else if (arrival.isChecked) {
    // Outside React's commit, where a listener that throws would take the page down.
    queueMicrotask(() => finish(navigation))
  }
}

/** A server redirect commits its own URL first, and moves on in an effect. One more ticket waits for that. */
export function checkForRedirect(): void {
  if (!pending?.arrival || pending.arrival.isChecked) return
  pending.arrival.isChecked = true
  pending.ticket = issueTicket()

  // Back and Forward show a cached page, where the Pages Router fetched its data again.
  const needsData =
    pending.isTraversal && !pending.shallow && !pending.isHashChange
  if (needsData && screen && isPerRequest(screen.pattern))
    tracker?.router.refresh()
}

function finish(navigation: Navigation): void {
  if (pending !== navigation || !navigation.arrival) return
  pending = undefined
  const { url, audience } = navigation.arrival
  const args = [pathOf(url), { shallow: navigation.shallow }]
  if (navigation.shallow) shallowEntries.add(url.href)
  else shallowEntries.delete(url.href)
  navigation.settle?.(true)

  const onlyHash = navigation.isHashChange && url.href === navigation.url.href
  if (!navigation.isAnnounced || pageOf(url) !== pageOf(navigation.url)) {
    // It is too late to cancel, so a leave warning that has left with its page is not asked.
    const remaining = audience.filter((listener) =>
      currentListeners().includes(listener),
    )
    try {
      notify(remaining, onlyHash ? 'hashChangeStart' : 'routeChangeStart', args)
    } catch (error) {
      void Promise.reject(error)
    }
  }
  if (!onlyHash) notify(audience, 'beforeHistoryChange', args)
  notify(
    audience,
    onlyHash ? 'hashChangeComplete' : 'routeChangeComplete',
    args,
  )
}

function cancel(shallow: boolean, audience = currentListeners()): void {
  if (!pending) return
  const { url, settle } = pending
  pending = undefined
  settle?.(false)
  const error = Object.assign(new Error('Route Cancelled'), { cancelled: true })
  notify(audience, 'routeChangeError', [error, pathOf(url), { shallow }])
}

function onPopState(event: PopStateEvent): void {
  if (!tracker || !screen) return
  const url = new URL(window.location.href)
  if (!event.state) {
    // A plain <a href="#id">, for which neither router does anything.
    screen = { ...screen, url }
    return
  }
  const shallow =
    shallowEntries.has(url.href) && shallowEntries.has(screen.url.href)

  // A leave warning puts the URL back with `pushState`. Next.js would pair that URL with the page that was refused.
  const { pushState } = window.history
  window.history.pushState = (_state, unused, to) =>
    pushState.call(window.history, screenEntry, unused, to)
  try {
    if (
      allowsPopState({
        url: pathOf(url),
        as: pathOf(url),
        options: { shallow },
      })
    )
      void begin(url, shallow, true)
    else event.stopImmediatePropagation()
  } catch (error) {
    event.stopImmediatePropagation()
    void Promise.reject(error)
  } finally {
    window.history.pushState = pushState
  }
}

/** A navigation that became a document load is still pending when Back revives this document. */
function onPageShow(event: PageTransitionEvent): void {
  if (event.persisted) cancel(false)
}

function pathOf(url: URL): string {
  return url.pathname + url.search + url.hash
}

function pageOf(url: URL): string {
  return `${url.pathname}?${url.searchParams}`
}

'use client'

// Follows each navigation to its end. Keep <NavigationTracker /> in the root layout, outside any Suspense boundary.
import { usePathname, useRouter, useSearchParams } from 'next/navigation'
import type { ParsedUrlQuery } from 'querystring'
import { startTransition, useEffect, useLayoutEffect, useState } from 'react'
import {
  GUARDS_BACK,
  HAS_AS_PATH,
  HAS_BASE_PATH,
  HAS_LISTENERS,
  HAS_SINGLETON,
  HAS_TRAILING_SLASH,
  HEARS_ERRORS,
  HEARS_EVERY_EVENT,
  HEARS_START,
  MAY_CANCEL,
  READS_SHALLOW,
  RESOLVES_PUSHES,
  RESTORES_URL,
  USES_SHALLOW,
} from '../facts'
import { expectUrl } from './address'
import { withoutBasePath } from './base-path'
import { allowsPopState, currentListeners, navigationEvents, notify } from './events'
import type { Listener } from './events'
import { useRouteParams } from './params'
import { useRoutePattern } from './route'
import { toAddress } from './to-address'

interface Navigation {
  /** Where it was said to lead. Nothing announces a navigation that a package makes. */
  target?: string
  shallow?: boolean
  settle?: (hasArrived: boolean) => void
  arrival?: string
  audience?: true extends typeof HAS_LISTENERS ? Listener[] : never
}

export interface Screen {
  url: URL
  pattern: string
  params: ParsedUrlQuery
}

// Only effects read the search, and calling the hook on the server would need a Suspense boundary.
const useSearchInBrowser = typeof window === 'undefined' ? () => null : useSearchParams

let pending: Navigation | undefined
let pageOnScreen: string | undefined
let lastTicket = 0
let showTicket: ((ticket: number) => void) | undefined

export function NavigationTracker(): null {
  const page = [usePathname(), useSearchInBrowser()?.toString()].join('?')
  const [ticket, setTicket] = useState(0)
  if (HAS_SINGLETON || USES_SHALLOW) useSharedRouter()
  if (RESOLVES_PUSHES) useRecordedScreen()

  useLayoutEffect(() => {
    showTicket = setTicket
    // HEARS_START: Never removed, so that it stays ahead of the listener that Next.js adds later.
    if (HEARS_START) window.addEventListener('popstate', onPopState)
    else if (HAS_LISTENERS) window.addEventListener('click', onClick)
    // An error that no boundary catches removes the root layout, and the navigation never arrives.
    if (HEARS_ERRORS) return cancel
  }, [])

  useLayoutEffect(() => {
    if (pageOnScreen && pageOnScreen !== page) {
      // HAS_LISTENERS: The listeners of the page that is leaving are still subscribed.
      pending = { ...(HAS_LISTENERS && { audience: currentListeners() }), ...pending, arrival: pathOf() }
    }
    pageOnScreen = page
    if (HEARS_EVERY_EVENT) hashOnScreen = window.location.hash
    if (RESTORES_URL || (READS_SHALLOW && HEARS_START)) entryOnScreen = window.history.state as HistoryEntry
  }, [page])

  useEffect(() => {
    // A server redirect shows its own URL first, and moves on in an effect. One more ticket waits for that.
    if (pending?.arrival) issueTicket()
  }, [page])

  // In a microtask, a listener that throws cannot take the page down.
  useEffect(() => queueMicrotask(() => ticket === lastTicket && finish()), [ticket])
  return null
}

/** Announces a navigation, calls `go`, and resolves with whether it arrived. */
export async function track(href: string, go?: () => void, shallow = false): Promise<boolean> {
  issueTicket()
  // Listeners hear of it after React has applied the caller's own state changes.
  await (USES_SHALLOW && shallow && showTicket ? appRouter : Promise.resolve())
  const url = HAS_BASE_PATH || HAS_TRAILING_SLASH ? toAddress(href) : new URL(href, window.location.href)
  const isInternal = url.origin === window.location.origin
  const arrived =
    isInternal && (!showTicket || (HAS_LISTENERS && !HEARS_EVERY_EVENT && isHashChange(url)) || begin(url, shallow))
  go?.()
  issueTicket()
  return arrived
}

/** React commits the transitions of one tick together, so a ticket shows with its navigation, even on the same URL. */
function issueTicket(): void {
  startTransition(() => showTicket?.(++lastTicket))
}

function begin(url: URL, shallow = false): Promise<boolean> {
  if (pending?.arrival) finish()
  else if (HEARS_ERRORS) cancel()
  else pending?.settle?.(false)
  const target = pathOf(url)
  if (HEARS_EVERY_EVENT) changesOnlyHash = isHashChange(url)
  // MAY_CANCEL: A listener cancels the navigation by throwing.
  if (HEARS_START)
    navigationEvents.emit(HEARS_EVERY_EVENT && changesOnlyHash ? 'hashChangeStart' : 'routeChangeStart', target, {
      shallow,
    })
  if (HAS_AS_PATH) expectUrl(url)
  return new Promise((settle) => (pending = { target, shallow, settle }))
}

function finish(): void {
  if (!HAS_LISTENERS) {
    pending?.settle?.(true)
    pending = undefined
    return
  }
  if (!pending) return
  const { arrival = pathOf(), audience = currentListeners() } = pending
  const args = [arrival, { shallow: !!pending.shallow }]
  const isLate = HEARS_START ? arrival !== pending.target : null
  pending.settle?.(true)
  pending = undefined
  if (HEARS_EVERY_EVENT) hashOnScreen = window.location.hash
  if (HEARS_EVERY_EVENT && changesOnlyHash && !isLate) return notify(audience, 'hashChangeComplete', args)
  // HEARS_START: After a redirect, or a navigation that nothing announced, the start comes now.
  if (MAY_CANCEL) {
    if (isLate) announceLateStart(audience, args)
  } else if (isLate) notify(audience, 'routeChangeStart', args)
  if (HEARS_EVERY_EVENT) notify(audience, 'beforeHistoryChange', args)
  notify(audience, 'routeChangeComplete', args)
}

/** It is too late to cancel, so a leave warning that has left with its page is not asked. */
function announceLateStart(audience: Listener[], args: unknown[]): void {
  const remaining = audience.filter((one) => currentListeners().includes(one))
  try {
    notify(remaining, 'routeChangeStart', args)
  } catch (error) {
    reportError(error)
  }
}

function cancel(): void {
  const { target, settle, shallow = false } = pending ?? {}
  pending = undefined
  settle?.(false)
  const error = Object.assign(Error('Route Cancelled'), { cancelled: true })
  if (target) navigationEvents.emit('routeChangeError', error, target, { shallow })
}

/** A link to the page on screen changes no URL, but completes a navigation. */
function onClick({ target, defaultPrevented }: MouseEvent): void {
  const href = (target as Element).closest('a')?.href
  if (defaultPrevented && href === window.location.href) void track(href)
}

function onPopState(event: PopStateEvent): void {
  const url = new URL(window.location.href)
  const isOtherPage = pageOf(url) !== pageOnScreen
  // A plain <a href="#id"> has no state, and is no navigation.
  if (event.state && (HEARS_EVERY_EVENT || isOtherPage)) {
    if (RESTORES_URL) keepingEntry(() => beginOrHold(event, url))
    else if (MAY_CANCEL) beginOrHold(event, url)
    else if (READS_SHALLOW) void begin(url, isBetweenShallowEntries())
    else void begin(url)
  }
  if (HEARS_EVERY_EVENT && !event.state) hashOnScreen = url.hash
  // Another page ends the navigation as it shows. Where none may come, a ticket does.
  if (pending && !(event.state && isOtherPage)) issueTicket()
}

type HistoryEntry = { shallow?: boolean } | null | undefined

let entryOnScreen: HistoryEntry

const isBetweenShallowEntries = (): boolean =>
  !!entryOnScreen?.shallow && !!(window.history.state as HistoryEntry)?.shallow

let changesOnlyHash = false
let hashOnScreen = ''

/** Keeps the event from Next.js if a listener refuses to go back. The address bar has changed all the same. */
function beginOrHold(event: PopStateEvent, url: URL): void {
  const shallow = READS_SHALLOW && isBetweenShallowEntries()
  try {
    const state = GUARDS_BACK ? { url: pathOf(url), as: pathOf(url), options: { shallow } } : null
    if (state && !allowsPopState(state)) event.stopImmediatePropagation()
    else void begin(url, shallow)
  } catch (error) {
    event.stopImmediatePropagation()
    reportError(error)
  }
}

/** A leave warning puts the URL back with `pushState`. Next.js would pair that URL with the page that was refused. */
function keepingEntry(run: () => void): void {
  const pushState = window.history.pushState.bind(window.history)
  window.history.pushState = (_state, unused, to) => pushState(entryOnScreen, unused, to)
  run()
  window.history.pushState = pushState
}

const pathOf = (url: URL | Location = window.location): string => url.pathname + url.search + url.hash

const pageOf = (url: URL): string =>
  `${HAS_BASE_PATH ? withoutBasePath(url.pathname) : url.pathname}?${url.searchParams.toString()}`

export const isHashChange = (url: URL): boolean =>
  pageOf(url) === pageOnScreen && !!(url.hash || window.location.hash || (HEARS_EVERY_EVENT && hashOnScreen))

/** Whether only the search or the hash would change. */
export const staysOnPage = (url: URL): boolean =>
  url.pathname === window.location.pathname &&
  (!MAY_CANCEL || !pageOnScreen || pageOf(url).split('?')[0] === pageOnScreen.split('?')[0])

export const isNavigating = (): boolean => pending !== undefined && !pending.arrival

let share: (router: ReturnType<typeof useRouter>) => void

/** The App Router, once it is ready to be used from outside components. */
export const appRouter = new Promise<ReturnType<typeof useRouter>>((resolve) => (share = resolve))

function useSharedRouter(): void {
  const router = useRouter()
  // USES_SHALLOW: Next.js starts to watch `history` in an effect that runs with this one, after those of the page.
  useEffect(() => share(router), [router])
}

let screen: Screen | undefined

function useRecordedScreen(): void {
  const pattern = useRoutePattern()
  const params = useRouteParams()
  // A new object when only the hash changes, too.
  const search = useSearchInBrowser()
  useLayoutEffect(() => recordScreen(pattern, params), [pattern, params, search])
}

function recordScreen(pattern: string, params: ParsedUrlQuery): void {
  screen = { url: new URL(window.location.href), pattern, params }
}

/** The page on screen. Until the first one shows, the address bar is all there is to go by. */
export function currentScreen(): Screen {
  if (screen) return screen
  const url = new URL(window.location.href)
  return { url, pattern: HAS_BASE_PATH ? withoutBasePath(url.pathname) : url.pathname, params: {} }
}

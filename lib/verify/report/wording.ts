import { counted } from '../../report/display.js'
import {
  outcomeOfRoute,
  type Aspect,
  type Change,
  type Outcome,
  type RouteResult,
  type Verification,
} from '../model.js'

export const NAMES: Record<Aspect, string> = {
  status: 'status',
  redirect: 'redirect target',
  type: 'content type',
  title: 'title',
  meta: 'meta',
  canonical: 'canonical',
  text: 'text',
  links: 'list of links',
  'browser-url': 'URL in the browser',
  'browser-title': 'title in the browser',
  'browser-text': 'text in the browser',
  'browser-errors': 'errors in the browser',
  'cache-control': 'Cache-Control header',
  'set-cookie': 'cookies in Set-Cookie',
  'click-control': 'control',
  'click-url': 'URL',
  'click-title': 'title',
  'click-text': 'visible text',
  'click-fields': 'content of the fields',
  'click-classes': 'class list of <html> or <body>',
  'click-cookies': 'changes to cookies',
  'click-errors': 'uncaught errors',
  'click-loads': 'document loads',
  'click-requests': 'data sent',
  'click-opens': 'dialog, tab or address that opens',
  'click-runs': 'per-request routes',
  secret: 'value of a private variable',
  sitemap: 'sitemap',
  screenshot: 'screenshot',
  rendering: 'rendering',
  route: 'route',
}

export const headingOf = ({ kind, message }: Change): string => `${NAMES[kind]} ${message}`

export function renderingOf({ rendering: { before, after } }: RouteResult): string {
  return before === after ? (before ?? '') : `${before ?? 'none'} → ${after ?? 'none'}`
}

export const baseOf = ({ base }: Verification): string => `${base.ref} (${base.commit.slice(0, 7)})`

export function countsOf({ routes }: Verification): Record<Outcome, number> {
  const counts = { different: 0, unstable: 0, notice: 0, same: 0, unchecked: 0 }
  for (const route of routes) counts[outcomeOfRoute(route)]++
  return counts
}

export function conclusionOf(verification: Verification): string {
  const { different } = countsOf(verification)
  const urls = counted(verification.routes.flatMap(({ pages }) => pages).length, 'URL')
  const { hasBrowser, clicks } = verification
  const steps = clicks ? `, and ${counted(clicks.steps, 'step')} on ${counted(clicks.pages, 'page')}` : ''
  const scope = `${urls} compared${hasBrowser ? ', also in the browser' : ''}${steps}`
  if (different === 0) return `No difference from ${baseOf(verification)}: ${scope}.`
  return `${counted(different, 'route')} ${different === 1 ? 'differs' : 'differ'} from ${baseOf(verification)}: ${scope}.`
}

const some = (items: string[]): string =>
  items.length > 6 ? `${items.slice(0, 5).join(', ')} and ${items.length - 5} more` : items.join(', ')

/** What was not looked at, and how to have it looked at. */
export function gapsOf(verification: Verification): string[] {
  const { routesWithoutUrl, beyondLimit, limit, skipped, blockedOrigins, hasBrowser, clicks, notes } = verification
  return [
    routesWithoutUrl.length > 0 && `No URL was found for ${routesWithoutUrl.join(', ')}. Give one with --url.`,
    beyondLimit > 0 &&
      `The limit of ${limit} links and prerendered paths left out ${beyondLimit} more. --limit raises it.`,
    skipped.length > 0 && `Not requested, because a GET may act there: ${some(skipped)}. --url asks for one.`,
    blockedOrigins.length > 0 && `The browser was kept from ${some(blockedOrigins)}. --allow-origin lets one through.`,
    !hasBrowser && 'Styles and scripts were not run. --browser compares them too.',
    hasBrowser && !clicks && 'Nothing was clicked. --click also compares links, buttons and forms.',
    clicks !== undefined &&
      clicks.beyondLimit > 0 &&
      `The limit of ${counted(clicks.limit, 'control')} left out ${clicks.beyondLimit} more. --click-limit raises it.`,
    clicks !== undefined &&
      clicks.outOfReach > 0 &&
      `Covered or gone on the base, and so not tried: ${counted(clicks.outOfReach, 'control')}.`,
    ...notes,
  ].filter((line) => line !== false)
}

export interface Group {
  change: Change
  /** Each as `/books/7 (/books/[id])`, or the route alone. */
  places: string[]
}

/** Equal changes as one: a fault in a layout shows on every page. */
export function groupChanges({ routes }: Verification, wanted: Change['verdict']): Group[] {
  const groups = new Map<string, Group>()
  for (const { route, changes, pages } of routes) {
    for (const { url, changes: found } of [{ url: route, changes }, ...pages]) {
      for (const change of found.filter(({ verdict }) => verdict === wanted)) {
        const key =
          wanted === 'difference'
            ? JSON.stringify([headingOf(change), change.kind, change.before, change.after])
            : headingOf(change)
        if (!groups.has(key)) groups.set(key, { change, places: [] })
        groups.get(key)!.places.push(url === route ? url : `${url} ${route.startsWith('(') ? route : `(${route})`}`)
      }
    }
  }
  return [...groups.values()]
}

export const placesOf = ({ places }: Group): string => some(places)

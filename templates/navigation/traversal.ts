// Back and Forward as the Pages Router did them: the page on screen stays until the other one has its data.
// The App Router would mount that page from its cache, and `useState(prop)` would keep the old value.
import type { Route } from 'next'
import type { useRouter } from 'next/navigation'

const positions = new Map<string, ScrollToOptions>()
let loadingEntry: string | undefined

/** Call it from a `popstate` listener that was added before the one of Next.js. */
export function loadEntry(event: PopStateEvent, router: ReturnType<typeof useRouter>): void {
  // Next.js ignores an event with no state, and the app's own listeners still hear it.
  event.stopImmediatePropagation()
  window.dispatchEvent(new PopStateEvent('popstate'))
  loadingEntry = currentEntry()
  router.replace(window.location.href as Route, { scroll: false })
}

/** Call it as a page commits. The browser restored the scroll position too early, on the page that was leaving. */
export function restoreScroll(): void {
  const position = loadingEntry === currentEntry() && positions.get(loadingEntry)
  loadingEntry = undefined
  if (position && window.history.scrollRestoration === 'auto') window.scrollTo(position)
}

/** A `scroll` listener. */
export function saveScroll(): void {
  if (loadingEntry === currentEntry()) return
  positions.set(currentEntry(), { left: window.scrollX, top: window.scrollY, behavior: 'instant' })
}

/** In a browser with no Navigation API, two history entries with one URL share a position. */
function currentEntry(): string {
  const { navigation } = window as { navigation?: { currentEntry: { key: string } | null } }
  return navigation?.currentEntry?.key ?? window.location.href
}

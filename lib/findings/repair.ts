import type { Entry } from './entry.js'

export const REPAIR_FINDINGS = {
  'dead-router-member': {
    severity: 'blocker',
    meaning: "Code uses a part of the Pages Router that next/navigation's router does not have.",
    fix: 'Use `usePathname`, `useParams` or `useSearchParams`, and `history.pushState` for a shallow navigation.',
  },
  'dead-head': {
    severity: 'blocker',
    meaning: '`next/head` does nothing under `app/`, and its tags could not be moved.',
    fix: 'Export `metadata` from a server page or layout.',
  },
  'link-status-outside': {
    severity: 'blocker',
    meaning: '`useLinkStatus` is pending only inside a Link, and this result is used outside it.',
    fix: 'Render a marker in a child of the Link, and style the Link with `:has()`.',
  },
  'stale-path-header': {
    severity: 'blocker',
    meaning: 'A layout renders from a path in a request header. It does not render again on a navigation.',
    fix: 'Move that markup into a client component that calls `usePathname`.',
  },
  'kept-per-request': {
    severity: 'notice',
    meaning: 'A header read is gone, and `await connection()` keeps its routes rendering for each request.',
    fix: 'Delete the call if these routes can be prerendered, and run again to check their `useSearchParams`.',
  },
  'needs-client': {
    severity: 'blocker',
    meaning: "Server code uses what only a client component may, and its file cannot take `'use client'`.",
    fix: "Move the interactive part into a file of its own, with `'use client'`.",
  },
  'data-function-in-app': {
    severity: 'blocker',
    meaning: 'A file under `app/` exports a data function of the Pages Router, which fails the build.',
    fix: 'Put the page back in `pages/` and run again, or load the data in an async component.',
  },
  'params-not-awaited': {
    severity: 'notice',
    meaning: 'The `params` and `searchParams` of a page are promises. From Next.js 16, their keys read as `undefined`.',
    fix: '`await` the prop, or in a client component pass it to `use`.',
  },
  'search-per-request': {
    severity: 'notice',
    meaning: 'A page needs its search values in its first render, so it is now rendered for each request.',
    fix: 'To prerender it, put the part that reads the search in `<Suspense>`, and remove the `dynamic` export.',
  },
  'search-read-early': {
    severity: 'notice',
    meaning: 'On a prerendered route the search is empty in the first render, and this code keeps or acts on that.',
    fix: 'Wait for `useIsReady()` from the `query` helper.',
  },
} as const satisfies Record<string, Entry>

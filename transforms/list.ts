import type { Transform } from '../lib/run/step.js'

// Kept apart from the steps, so that `--help` and `--list` load no parser.
export const TRANSFORMS: readonly Transform[] = [
  {
    name: 'router',
    summary: 'next/router becomes next/navigation',
    purpose: 'replace next/router with code that works under both routers',
  },
  { name: 'query', summary: 'router.query becomes useParams primitives and search values' },
  { name: 'events', summary: 'router.events becomes an onNavigate/usePathname pair' },
  {
    name: 'links',
    summary: '<Link> props that the App Router ignores or misreads',
    purpose: 'make links mean the same under both routers',
  },
  { name: 'routes', summary: 'pages/ becomes app/: layouts, data, head and client boundaries' },
  {
    name: 'repair',
    summary: 'Pages Router habits that fail in code under app/',
    purpose: 'repair code that is already under app/',
  },
  {
    name: 'effect-deps',
    summary: 'dependency arrays list the route values that are read',
    purpose: 'make effects follow the route values that they read',
  },
  {
    name: 'abort',
    summary: 'an effect that fetches gets AbortController cleanup',
    purpose: 'keep a late response from overwriting a newer one',
  },
  {
    name: 'tests',
    summary: 'Jest and Vitest tests, and stories, follow the converted code',
    purpose: 'keep the tests and the stories working',
  },
  { name: 'api-routes', summary: 'pages/api becomes route handlers', isOptIn: true },
  { name: 'optimistic-links', summary: 'the active link changes on the click', isOptIn: true },
  { name: 'link-status', summary: 'a link to a per-request route gets a pending hint', isOptIn: true },
  { name: 'loading-ui', summary: 'a navigation loader, and loading files where they cost nothing', isOptIn: true },
  { name: 'remount', summary: 'the routes in --routes reset their state on every change of URL', isOptIn: true },
]

import type { Transform } from '../lib/run/step.js'

// Kept apart from the steps, so that `--help` and `--list` load no parser.
export const TRANSFORMS: readonly Transform[] = [
  { name: 'router', summary: 'next/router becomes next/navigation' },
  { name: 'query', summary: 'router.query becomes useParams primitives and search values' },
  { name: 'events', summary: 'router.events becomes an onNavigate/usePathname pair' },
  { name: 'abort', summary: 'an effect that fetches gets AbortController cleanup' },
  { name: 'links', summary: '<Link> props that the App Router ignores or misreads' },
  { name: 'routes', summary: 'pages/ becomes app/: layouts, data, head and client boundaries' },
]

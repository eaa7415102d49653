// A pass that refuses a route leaves its work undone, and later passes may trip over what it left.
import type { FindingCode } from '../../../lib/findings/catalogue.js'

/** What is found by looking at which code runs on the server and which in the browser. That needs every conversion done. */
const OF_BOUNDARIES: readonly FindingCode[] = [
  'unsplittable-page',
  'client-code-on-server',
  'server-code-in-browser',
  'document-code-in-browser',
  'status-below-wrapper',
]

/** In a page that was not split, the data function is still beside its hooks, or still on its component. */
const OF_UNSPLIT_PAGE: readonly FindingCode[] = [...OF_BOUNDARIES, 'unreadable-data-function']

/**
 * For each blocker that leaves work undone, the later findings that may be no more than its consequence, and so are
 * not reported. An empty list still marks the work as undone.
 * A blocker that is not listed comes from a check, which leaves the code as the next pass expects it.
 */
export const CONSEQUENCES: Partial<Record<FindingCode, readonly FindingCode[]>> = {
  'app-shape': [],
  'app-wrapper': [],
  'app-initial-props': [],
  'app-reads-page-props': [],
  'page-reads-app-props': OF_BOUNDARIES,
  'page-static': [...OF_BOUNDARIES, 'page-static'],
  'redux-wrapper': [...OF_UNSPLIT_PAGE, 'redux-wrapper', 'pages-only-package', 'context-escapes'],
  'custom-document': ['custom-document'],
  'no-head-provider': ['pages-only-import'],

  'unsplittable-page': OF_UNSPLIT_PAGE,
  'imports-staying-page': OF_UNSPLIT_PAGE,
  'document-code-in-browser': OF_BOUNDARIES,
  'client-code-on-server': OF_BOUNDARIES,

  'unreadable-data-function': OF_UNSPLIT_PAGE,
  'initial-props-in-browser': OF_UNSPLIT_PAGE,
  'writes-response': OF_BOUNDARIES,
  'reads-raw-request': OF_BOUNDARIES,
  'context-escapes': OF_BOUNDARIES,
  'preview-data': OF_BOUNDARIES,
  'redirect-status': OF_BOUNDARIES,
  'computed-segment-config': OF_BOUNDARIES,
  'memoised-call': OF_BOUNDARIES,
  'props-plugin': OF_BOUNDARIES,
}

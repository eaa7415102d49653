// What was wrong with helpers that earlier versions wrote. A run replaces an unedited helper whenever its template has
// changed, so a fault needs an entry here only to be named in a helper that the user has edited.
import type * as t from '@babel/types'
import { functionName } from '../../../lib/source/hooks.js'
import { isImported } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { calleeName, closest, isFunction, type Call } from '../../../lib/source/tree.js'
import type { Helper } from './templates.js'

export interface KnownFault {
  helper: Helper
  /** What goes wrong, as a sentence. */
  problem: string
  /** What to change by hand, as a sentence. */
  change: string
  /** The faulty code, if the file still has it. It must find nothing in today's template. */
  find(file: SourceFile): t.Node | undefined
}

const regex =
  (pattern: RegExp): KnownFault['find'] =>
  (file) =>
    file.nodes('RegExpLiteral').find((literal) => literal.pattern === pattern.source)

const call =
  (test: (node: Call, file: SourceFile) => boolean): KnownFault['find'] =>
  (file) =>
    [...file.nodes('CallExpression'), ...file.nodes('OptionalCallExpression')].find((node) => test(node, file))

/** A call of a function or method, anywhere inside one of the helper's own functions. */
const callIn = (owner: string, name: string): KnownFault['find'] =>
  call(
    (node) =>
      calleeName(node) === name && !!closest(node, (outer) => isFunction(outer) && functionName(outer) === owner),
  )

const STALE_BACK = 'After Back, a page mounts with its cached props, so a form can offer an old value for saving.'

export const KNOWN_FAULTS: readonly KnownFault[] = [
  {
    helper: 'app-router/api-request',
    problem: 'One long Cookie header can keep the pattern in `readCookies` busy, and the server blocked, for seconds.',
    change: "Return `parseCookies(request.headers.get('cookie'))` there, imported from './parse-cookies'.",
    find: regex(/^\s*([^=]*?)\s*=\s*(.*?)\s*$/),
  },
  {
    helper: 'app-router/request-context',
    problem:
      '`req.cookies` differs from that under pages/ for a repeated name, a quoted value or a stray %, which can sign a visitor out.',
    change: "Set it to `parseCookies((await headers()).get('cookie'))`, imported from './parse-cookies'.",
    find: call((node, file) => isImported(file, node.callee, 'next/headers', 'cookies')),
  },
  {
    helper: 'app-router/refresh-on-back',
    problem: STALE_BACK,
    change: 'Delete this file and run again. The current one loads the page before it mounts.',
    find: callIn('RefreshOnBack', 'refresh'),
  },
  {
    helper: 'navigation/progress',
    problem: STALE_BACK,
    change:
      'Remove this `refresh()`, and render `<RefreshOnBack />` from `lib/app-router/refresh-on-back` in the root layout. The next run writes that helper.',
    find: callIn('checkForRedirect', 'refresh'),
  },
  {
    helper: 'navigation/compat-router',
    problem: 'Under app/, `router.prefetch` runs a route handler, or the data function of a page under pages/.',
    change: 'Write `prefetch: async (url, as) => connectedPagesRouter()?.prefetch(url, as)` in `methodsOf`.',
    // eslint-disable-next-line local/no-meaning-from-text -- a name in our own template
    find: call((node, file) => calleeName(node) === 'prefetch' && file.bindingOf(node.callee)?.kind === 'param'),
  },
  {
    helper: 'navigation/query',
    problem: 'A URL with many search keys keeps `toQuery` busy for quadratic time, on the server too.',
    change: 'Group the values in one `forEach` over the search, in place of a `getAll` for each key.',
    find: callIn('toQuery', 'getAll'),
  },
  {
    helper: 'navigation/url',
    problem: 'A URL with many [param]s and search keys keeps `fillParams` busy for quadratic time.',
    change: 'Take `formatUrl` and `fillParams` from the current template, which read the search once.',
    find: callIn('fillParams', 'getAll'),
  },
  {
    helper: 'navigation/navigate',
    problem: 'A path with many dots keeps the pattern in `toAddress` busy for quadratic time.',
    change: "Write `path.slice(path.lastIndexOf('/') + 1, -1).includes('.')` in its place.",
    find: regex(/\.[^/]+$/),
  },
]

import { importUsesIn } from '../../../lib/analysis/closure.js'
import { importOf } from '../../../lib/analysis/definitions.js'
import { pastBarrels } from '../../../lib/analysis/exports.js'
import type { Located } from '../../../lib/analysis/modules.js'
import type { Read } from '../../../lib/analysis/read.js'
import { Flow, readsOf } from '../../../lib/analysis/reads.js'
import { isFrom, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Project } from '../../../lib/project/model.js'
import { isTypeReference } from '../../../lib/source/outline.js'
import * as tree from '../../../lib/source/tree.js'
import { soundsLikeApiClient } from '../name-guesses.js'
import { valuesOf } from '../next/app-values.js'
import { isInside, oncePerPiece } from './code.js'

/** Clients whose requests go through the global `fetch`, which Next.js caches under `app/`. */
const FETCH_CLIENTS = [
  ...['@apollo/client', '@urql/core', 'graphql-request', 'urql'],
  ...['@prismicio/client', '@sanity/client', '@supabase/postgrest-js', '@supabase/supabase-js', 'next-sanity'],
  ...['@octokit/core', '@octokit/request', '@octokit/rest', 'octokit'],
  ...['@supabase/ssr', 'ky', 'ky-universal', 'ofetch', 'openai', 'redaxios', 'wretch'],
]

/** Their names sound like clients, but they do not use the global `fetch`, or on a server are that function itself. */
const OTHER_CLIENTS = /^(\.|@prisma\/|(node|cross|isomorphic)-(un)?fetch)/

const isFetchClient = (source: string): boolean =>
  (soundsLikeApiClient(source) && !OTHER_CLIENTS.test(source)) ||
  FETCH_CLIENTS.some((name) => `${source}/`.startsWith(`${name}/`))

/** Its default export is the global `fetch`, as that was when it loaded. */
const POLYFILL = 'isomorphic-unfetch'

/** What a server calls its global object. */
export const GLOBAL_OBJECTS = ['globalThis', 'global', 'self']

export const isFetch = (value: Value): boolean => value.global === 'fetch' || isFrom(value, POLYFILL, 'default')

/** The name itself, or for `globalThis` the `globalThis.fetch` and the `{ fetch }` that it leads to. */
function fetchesFrom(project: Project, name: Located): Located[] {
  const global = name.file.globalName(name.node)
  if (global === undefined) {
    const imported = importOf(project, name)
    return imported?.source === POLYFILL && imported.name === 'default' ? [name] : []
  }
  if (!GLOBAL_OBJECTS.includes(global)) return global === 'fetch' ? [name] : []
  const reads = readsOf(valuesOf(project), name, { stopsAt: ({ taken }) => taken.length > 0 })
  return reads.filter(({ taken }) => taken[0] === 'fetch')
}

const fetchesOfPiece = oncePerPiece((project, { file, node: root }) =>
  file.referencesIn(root).flatMap((node) => fetchesFrom(project, { file, node })),
)

/** Each place where the code takes the global `fetch`, to call it or to pass it on: an expression, or a pattern's property. */
export function fetchesIn(project: Project, code: Located[]): Located[] {
  const isOnlyNamed = ({ node }: Located): boolean =>
    tree.isWritten(node) || isTypeReference(node) || tree.parentOf(tree.withWrappers(node))!.type === 'UnaryExpression'
  return code
    .flatMap((piece) => fetchesOfPiece(project, piece))
    .filter((use) => !isOnlyNamed(use) && isInside(code, use))
}

/** Where `fetch` goes from one of the places that `fetchesIn` gives. */
export function readsOfFetch(values: Values, { file, node }: Located): Read[] {
  const flow = new Flow(values)
  if (node.type === 'ObjectProperty') flow.bind({ file, node: node.value, taken: [], within: [] })
  else flow.from({ file, node, taken: [], within: [] })
  return flow.reads
}

const packagesOfPiece = oncePerPiece((project, piece) =>
  importUsesIn(project, piece)
    .map(({ target }) => pastBarrels(project, target))
    .flatMap(({ path, source }) => (path === undefined ? source : [])),
)

/** The packages that the code takes a value from. */
export const packagesIn = (project: Project, code: Located[]): string[] =>
  code.flatMap((piece) => packagesOfPiece(project, piece))

/** Whether the code uses a package that makes its requests with the global `fetch`. */
export const usesFetchClient = (project: Project, code: Located[]): boolean =>
  packagesIn(project, code).some(isFetchClient)

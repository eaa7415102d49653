// When does Next.js render a route under `app/`: in the build, or for each request?
import { importUsesIn } from '../../../lib/analysis/closure.js'
import { constantOf, UNKNOWN, type Constant } from '../../../lib/analysis/constants.js'
import { pastBarrels } from '../../../lib/analysis/exports.js'
import { Flow } from '../../../lib/analysis/reads.js'
import { isWrittenOut } from '../../../lib/analysis/value.js'
import { Values } from '../../../lib/analysis/values.js'
import type { Project, Route } from '../../../lib/project/model.js'
import { hasDirective } from '../../../lib/source/directive.js'
import { defaultComponent, findExport } from '../../../lib/source/module-exports.js'
import { callOf, contains, keyName } from '../../../lib/source/tree.js'
import { valuesOf } from './app-values.js'
import { reachOf, type Code } from './rendered-code.js'

/** `unknown`: the code has something that may read the request, such as a session library, or a computed setting. */
export type Rendering = 'prerendered' | 'per-request' | 'unknown'

/** The page for an unknown URL is no `Route`, and is rendered as one. */
export type RouteFiles = Pick<Route, 'file' | 'entries' | 'hasOpenParams'>

/** A call of one of these reads a cookie or a header, or opts out of prerendering. */
const READS_REQUEST =
  /^next\/(headers#(headers|cookies)|server#connection|cache#unstable_noStore)$|^next-auth(\/next)?#getServerSession$|^@clerk\/nextjs\/server#(auth|currentUser)$/
/** These make, or are, functions that do so in most versions. */
const MAY_READ_REQUEST =
  /^next-auth(\/next)?#default$|^@(clerk|auth0|kinde-oss|workos-inc)\/[^#]*#(auth|currentUser|withAuth|get\w*Session\w*|Auth0Client)$/

export const appPagesOf = (project: Project): Route[] =>
  project.routes.filter(({ router, kind }) => router === 'app' && kind === 'page')

/** The values that a page and its layouts give a segment setting. Of a client file, Next.js reads only `runtime`. */
export function settingsOf(project: Project, entries: readonly string[], name: string): (Constant | typeof UNKNOWN)[] {
  const values = valuesOf(project)
  return entries.flatMap((path) => {
    const file = project.source(path)
    const isRead = file && findExport(file, name) && (name === 'runtime' || !hasDirective(file))
    return isRead ? [constantOf(values, ...values.ofExport(path, name))] : []
  })
}

/** Whether the page, or its `generateMetadata`, takes the `searchParams` prop. */
export function readsSearchProp(project: Project, path: string): boolean {
  const file = project.source(path)
  if (!file) return false
  // The helpers are entered too: they are given the page's props.
  const values = new Values(project)
  const component = defaultComponent(file)
  const exported = ['generateMetadata', ...(component ? [] : ['default'])].flatMap((name) =>
    values.ofExport(path, name),
  )
  const flow = new Flow(values, { stopsAt: ({ within }) => within.length === 0 })
  for (const fn of [...exported.filter(isWrittenOut), ...(component ? [{ file, node: component }] : [])])
    flow.enter(fn, { taken: [], within: ['0', 'searchParams'] })
  return flow.reads.some(({ end }) => end === 'stopped')
}

/** What one declaration of the server's code says of the route. */
function signsIn(project: Project, { file, node }: Code): Rendering[] {
  const imports = importUsesIn(project, { file, node }).flatMap((use): Rendering[] => {
    const { source, name } = pastBarrels(project, use.target)
    const id = `${source.replace(/\.js$/, '')}#${name}`
    if (READS_REQUEST.test(id)) return [callOf(use.node) ? 'per-request' : 'unknown']
    return MAY_READ_REQUEST.test(id) ? ['unknown'] : []
  })
  const fetchOptions = file.nodes('ObjectProperty').flatMap((property): Rendering[] => {
    const key = contains(node, property) ? keyName(property) : undefined
    if (key !== 'cache' && key !== 'revalidate') return []
    const value = constantOf(valuesOf(project), { file, node: property.value })
    if (value === (key === 'cache' ? 'no-store' : 0)) return ['per-request']
    return value === 'no-cache' ? ['unknown'] : []
  })
  return [...imports, ...fetchOptions]
}

export function renderingOf(project: Project, { file, entries, hasOpenParams }: RouteFiles): Rendering {
  const [modes, lifetimes, runtimes] = ['dynamic', 'revalidate', 'runtime'].map((name) =>
    settingsOf(project, entries, name),
  ) as [unknown[], unknown[], unknown[]]
  if (project.config.output === 'export' || modes.includes('force-static') || modes.includes('error'))
    return 'prerendered'
  if (modes.includes('force-dynamic') || lifetimes.includes(0) || runtimes.includes('edge')) return 'per-request'
  const listsParams = entries.some((path) => project.exportNames(path).has('generateStaticParams'))
  if ((hasOpenParams && !listsParams) || readsSearchProp(project, file)) return 'per-request'
  const signs = reachOf(project, entries)
    .code.filter((code) => !code.isClient && !hasDirective(code.file, 'use server'))
    .flatMap((code) => signsIn(project, code))
  if (signs.includes('per-request')) return 'per-request'
  return signs.length > 0 || [...modes, ...lifetimes].includes(UNKNOWN) ? 'unknown' : 'prerendered'
}

/** Whether the code shows that the server renders this route for each request. */
export const isPerRequest = (project: Project, route: Route): boolean => renderingOf(project, route) === 'per-request'

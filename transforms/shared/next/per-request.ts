import type { Project, Route } from '../../../lib/project/model.js'
import { hasDirective } from '../../../lib/source/directive.js'
import { isImported } from '../../../lib/source/imported.js'
import { defaultComponent, findExport } from '../../../lib/source/module-exports.js'
import { findAll, isFunction, keyName, stringValue, unwrap } from '../../../lib/source/tree.js'
import { reachOf, type Code } from './rendered-code.js'

export const appPagesOf = (project: Project): Route[] =>
  project.routes.filter(({ router, kind }) => router === 'app' && kind === 'page')

/** The values that the route's page and layouts give a segment setting, as written. */
function settingsOf(project: Project, { entries }: Route, name: string): string[] {
  return entries.flatMap((path) => {
    const file = project.source(path)
    const found = file && findExport(file, name)
    if (!found) return []
    const value = file.resolve(found.value)
    return [stringValue(value) ?? file.textOf(value)]
  })
}

function readsRequest({ file, node, isClient }: Code): boolean {
  if (isClient || hasDirective(file, 'use server')) return false
  const calls = findAll(node, 'CallExpression').some(
    ({ callee }) =>
      isImported(file, callee, 'next/headers', 'cookies', 'headers') ||
      isImported(file, callee, 'next/server', 'connection') ||
      isImported(file, callee, 'next/cache', 'unstable_noStore') ||
      isImported(file, callee, 'next-auth', 'getServerSession') ||
      isImported(file, callee, 'next-auth/next', 'getServerSession') ||
      isImported(file, callee, '@clerk/nextjs/server', 'auth', 'currentUser'),
  )
  const optsOutOfCache = findAll(node, 'ObjectProperty').some((property) => {
    const value = unwrap(property.value)
    if (keyName(property) === 'cache') return stringValue(value) === 'no-store'
    return keyName(property) === 'revalidate' && file.textOf(value) === '0'
  })
  return calls || optsOutOfCache
}

function readsSearch(project: Project, route: Route): boolean {
  const file = project.source(route.file)
  const page = file && defaultComponent(file)
  if (!isFunction(page)) return false
  const reads = [...findAll(page, 'MemberExpression'), ...findAll(page, 'ObjectProperty')]
  return page.params.length > 0 && reads.some((read) => keyName(read) === 'searchParams')
}

/** Whether the code shows that the server renders this app/ route for each request. In doubt, it is not. */
export function isPerRequest(project: Project, route: Route): boolean {
  const modes = settingsOf(project, route, 'dynamic')
  if (project.config.output === 'export' || modes.includes('force-static') || modes.includes('error')) return false
  if (modes.includes('force-dynamic') || settingsOf(project, route, 'revalidate').includes('0')) return true
  if (route.hasOpenParams && settingsOf(project, route, 'generateStaticParams').length === 0) return true
  return readsSearch(project, route) || reachOf(project, route.entries).code.some(readsRequest)
}

import type { FileChange, Project } from '../../../lib/project/model.js'
import { Edits } from '../../../lib/source/edits.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { quoted } from '../../../lib/source/style.js'
import { stringValue, unwrap } from '../../../lib/source/tree.js'
import { helperPath } from './locate.js'
import type { Helper } from './templates.js'

type ListName = 'DYNAMIC_ROUTES' | 'PER_REQUEST_ROUTES' | 'SHELL_ROUTES' | 'LATE_QUERY_ROUTES'

// As Next.js matches them: a fixed segment before a param, and a param before a catch-all.
const rank = (pattern: string): string =>
  pattern
    .replaceAll('[[', '\uffff')
    .replace(/\[(\.\.\.)?/g, '\ufffe$1')
    .replaceAll('\ufffe...', '\uffff')
const bySpecificity = (a: string, b: string): number => (rank(a) < rank(b) ? -1 : 1)

function initialiserOf(file: SourceFile, name: string): ReturnType<typeof unwrap> | undefined {
  const declaration = file.topLevelBinding(name)?.declaration
  return declaration?.type === 'VariableDeclarator' && declaration.init ? unwrap(declaration.init) : undefined
}

/** Adds to a list, and keeps whatever it holds. */
function extendList(edits: Edits, name: ListName, patterns: string[]): void {
  const list = initialiserOf(edits.file, name)
  if (list?.type !== 'ArrayExpression') return
  const listed = list.elements.map(stringValue)
  const items = patterns.filter((pattern) => !listed.includes(pattern)).sort(bySpecificity)
  const text = items.map((pattern) => quoted(pattern, edits.file.style)).join(', ')
  const last = list.elements.at(-1)
  if (text) edits.insert(last ? last.end! : list.start! + 1, last ? `, ${text}` : text)
}

/** The template `navigation/base-path`, with this app's values. */
export function fillBasePath(project: Project, template: string): string {
  const file = new SourceFile('base-path.ts', template)
  const edits = new Edits(file)
  const { basePath, trailingSlash, unreadable } = project.config
  const isComputed = (name: string): boolean => unreadable.some(({ setting }) => setting === name)
  // A wrong value would stall every navigation. Next.js inlines these two for its own router.
  const values = {
    BASE_PATH: isComputed('basePath') ? "process.env.__NEXT_ROUTER_BASEPATH ?? ''" : quoted(basePath, file.style),
    TRAILING_SLASH: isComputed('trailingSlash') ? 'Boolean(process.env.__NEXT_TRAILING_SLASH)' : trailingSlash,
  }
  for (const [name, value] of Object.entries(values)) edits.replace(initialiserOf(file, name)!, String(value))
  return edits.toString()
}

/** Whether the app has this helper as an earlier release wrote it, which looks routes up in `navigation/routes`. */
export function readsRouteTables(project: Project, helper: Helper): boolean {
  const path = helperPath(project, helper)
  return project.has(path) && project.imports(path, helperPath(project, 'navigation/routes'))
}

/** Whether the `navigation/routes` of an earlier release withholds this route's query until hydration, or may. */
export function isListedAsLate(project: Project, pattern: string): boolean {
  const file = project.source(helperPath(project, 'navigation/routes'))
  const list = file && initialiserOf(file, 'LATE_QUERY_ROUTES')
  if (list?.type !== 'ArrayExpression') return !!list
  return list.elements.some((item) => (stringValue(item) ?? pattern) === pattern)
}

/** Tells the `navigation/routes` of an earlier release, if the app has it, of routes that are now under `app/`. */
export function listMovedRoutes(
  project: Project,
  moved: { pattern: string; isPerRequest: boolean; isShell: boolean; hasLateQuery: boolean }[],
): FileChange[] {
  const file = project.source(helperPath(project, 'navigation/routes'))
  if (!file) return []
  const edits = new Edits(file)
  const patterns = (routes: typeof moved): string[] => routes.map(({ pattern }) => pattern)
  extendList(edits, 'DYNAMIC_ROUTES', patterns(moved.filter(({ pattern }) => pattern.includes('['))))
  extendList(edits, 'PER_REQUEST_ROUTES', patterns(moved.filter(({ isPerRequest }) => isPerRequest)))
  extendList(edits, 'SHELL_ROUTES', patterns(moved.filter(({ isShell }) => isShell)))
  extendList(edits, 'LATE_QUERY_ROUTES', patterns(moved.filter(({ hasLateQuery }) => hasLateQuery)))
  return edits.isEmpty ? [] : [{ path: file.path, text: edits.toString() }]
}

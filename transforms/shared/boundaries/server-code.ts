import { posix } from 'node:path'
import type { Project } from '../../../lib/project/model.js'
import { hasDirective } from '../../../lib/source/directive.js'
import { defaultComponent, exportsOf, findExport } from '../../../lib/source/module-exports.js'
import { assignedMember, outlineOf, type Unit } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isFunction, isMember, keyName, unwrap } from '../../../lib/source/tree.js'
import { serverFaultOf } from './document-code.js'
import { unitsRunBy } from './units-run.js'
import type { Use } from './import-uses.js'

export const DATA_FUNCTION = /^get(ServerSideProps|StaticProps|StaticPaths)$/
/** Next.js reads these from the text of the file, so they cannot be re-exported. */
export const SEGMENT_CONFIG =
  /^(config|revalidate|dynamic|dynamicParams|fetchCache|preferredRegion|runtime|maxDuration|experimental_ppr)$/
const GENERATED = /^(metadata|viewport|generate(Metadata|Viewport|StaticParams))$/

export const isServerExport = (name: string): boolean =>
  [DATA_FUNCTION, SEGMENT_CONFIG, GENERATED].some((names) => names.test(name))

/** The statements `Page.getInitialProps = ...` on the component that the file exports as it is. */
export function initialPropsOf(file: SourceFile): Unit[] {
  const value = findExport(file, 'default')?.value
  const component = value && file.bindingOf('id' in value && value.id ? value.id : unwrap(value))
  return outlineOf(file).units.filter((unit) => {
    const member = assignedMember(unit)
    return (
      component &&
      isMember(member) &&
      keyName(member) === 'getInitialProps' &&
      file.bindingOf(unwrap(member.object)) === component
    )
  })
}

/** Where the code of a page or a layout starts that never runs in the browser. */
export const serverRootsOf = (file: SourceFile): Unit[] => [
  ...exportsOf(file).flatMap(({ name, isType }) =>
    isServerExport(name) && !isType ? outlineOf(file).unitsExporting(name) : [],
  ),
  ...initialPropsOf(file),
]

export const specialNameOf = (path: string): string => posix.basename(path).split('.')[0]!

/** Whether a file that Next.js loads under `app/` can only be server code. */
export function mustBeServer(project: Project, file: SourceFile): boolean {
  const component = defaultComponent(file)
  return (
    project.rootLayouts.includes(file.path) ||
    specialNameOf(file.path) === 'route' ||
    serverRootsOf(file).length > 0 ||
    (isFunction(component) && !!component.async)
  )
}

/** What the text of the entries under `app/` does not tell. */
export interface KnownSides {
  /** Those that already work: what they run on the server stays there. */
  settled?: readonly string[]
  /** Pages into which a data function was inlined. One that awaits nothing looks like any component. */
  loading?: readonly string[]
}

/**
 * The modules that must not get 'use client'. Where server code takes a value from one, it would get a reference in
 * place of that value. Where `_document` renders one, its code and its props would reach the browser.
 */
export function pinnedModules(project: Project, { settled = [], loading = [] }: KnownSides): Set<string> {
  const handlers = project.routes.filter(({ kind }) => kind === 'handler').map(({ file }) => file)
  const entries = new Set(project.routes.flatMap((route) => (route.kind === 'handler' ? [] : route.entries)))
  const roots = [...entries].flatMap((path): [SourceFile, Unit[]][] => {
    const file = project.source(path)
    if (!file) return []
    const component = defaultComponent(file)
    const isAllServer = loading.includes(file.path) || (isFunction(component) && component.async)
    return [[file, isAllServer ? outlineOf(file).units : serverRootsOf(file)]]
  })
  const isValue = ({ isTag }: Use): boolean => !isTag
  const running = unitsRunBy(project, roots, isValue)
  const document = project.source(project.documentFile ?? '')
  const runByDocument = unitsRunBy(
    project,
    document ? [[document, outlineOf(document).units]] : [],
    (use) => isValue(use) || !serverFaultOf(project, use),
  )
  const settledRoots = settled.flatMap((path): [SourceFile, Unit[]][] => {
    const file = project.source(path)
    return file && !hasDirective(file) ? [[file, outlineOf(file).units]] : []
  })
  const working = unitsRunBy(project, settledRoots, ({ real }) => !hasDirective(project.source(real.path!)))
  return new Set([
    ...project.reachedFrom([...handlers, ...(project.middlewareFile ? [project.middlewareFile] : [])]),
    ...[...running.keys(), ...runByDocument.keys()].map(({ path }) => path).filter((path) => !entries.has(path)),
    ...[...working.keys()].map(({ path }) => path).filter((path) => !path.startsWith(`${project.sourceRoot}app/`)),
  ])
}

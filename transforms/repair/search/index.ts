import type * as t from '@babel/types'
import type { Located } from '../../../lib/analysis/modules.js'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { Project } from '../../../lib/project/model.js'
import { eachFile } from '../../../lib/run/each-file.js'
import { hasDirective } from '../../../lib/source/directive.js'
import { hostTagOf } from '../../../lib/source/jsx.js'
import { defaultComponent, findExport } from '../../../lib/source/module-exports.js'
import { shiftLines } from '../../../lib/source/statements.js'
import { quoted } from '../../../lib/source/style.js'
import { enclosingFunction, findAll, parentOf } from '../../../lib/source/tree.js'
import { Draft } from '../../routes/draft.js'
import { serverRootsOf, specialNameOf } from '../../shared/boundaries/server-code.js'
import { withComments } from '../../shared/edits/prune.js'
import { swapHook } from '../../shared/edits/swap.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { firstRenderUse, leavesPage } from '../../shared/next/first-render.js'
import { renderingOf, settingsOf, type RouteFiles } from '../../shared/next/per-request.js'
import { splitOffClient } from '../client/entry.js'
import { appRoutes, filesMatching, findingAt, editorOf, type Repair } from '../scope.js'
import { findExposures, type Exposure } from './exposure.js'

/** With `force-static` the hook gives an empty search. A route that may be per-request may work as it is. */
const needsBoundary = (project: Project, route: RouteFiles): boolean =>
  renderingOf(project, route) === 'prerendered' &&
  !settingsOf(project, route.entries, 'dynamic').includes('force-static')

function allExposures(project: Project): Exposure[] {
  const readers = filesMatching(project, /\buseSearchParams\b/)
  // The page for an unknown URL is prerendered with the root layout alone.
  const unknownUrl = project.rootLayouts.map((file) => ({ file, entries: [file], hasOpenParams: false }))
  return [...appRoutes(project), ...unknownUrl]
    .filter(({ entries }) => readers.some((path) => project.reachedFrom(entries).has(path)))
    .filter((route) => needsBoundary(project, route))
    .flatMap(({ entries, file }) => findExposures(project, entries, file))
}

const earlyUseOf = (project: Project, { file, call }: Exposure): Located | undefined =>
  firstRenderUse(valuesOf(project), { file, node: call })

// A search box or a tracker has fewer. More than this is the content of a page.
const MOST_ELEMENTS = 8

function hasSiblings(element: t.JSXElement): boolean {
  const parent = parentOf(element)
  const children = parent?.type === 'JSXElement' || parent?.type === 'JSXFragment' ? parent.children : []
  return children.some((child) => child !== element && child.type !== 'JSXText')
}

/** The elements that render the reader, if a boundary around each takes nothing else out of the HTML. */
function leafElements({ file, call, entry, sites }: Exposure): t.JSXElement[] | undefined {
  const elements = sites.map(({ node }) => parentOf(parentOf(node)!))
  const owner = enclosingFunction(call)!
  const isLeaf = (element: t.Node | undefined): element is t.JSXElement =>
    element?.type === 'JSXElement' && element.children.length === 0 && hasSiblings(element)
  const isWhole = file.path === entry && defaultComponent(file) === owner
  const tags = findAll(owner, 'JSXOpeningElement').map(hostTagOf)
  const holdsContent =
    tags.length > MOST_ELEMENTS || tags.includes('h1') || tags.includes('main') || leavesPage(file, owner)
  return !isWhole && !holdsContent && elements.length > 0 && elements.every(isLeaf) ? elements : undefined
}

function addBoundaries(draft: Draft, exposures: Exposure[]): void {
  const rewrites = new Map<string, Rewrite>()
  const wrapped = new Set<t.Node>()
  for (const exposure of exposures) {
    for (const [position, element] of (leafElements(exposure) ?? []).entries()) {
      if (wrapped.has(element)) continue
      wrapped.add(element)
      const { file } = exposure.sites[position]!
      const rewrite = rewrites.get(file.path) ?? new Rewrite(draft.project, file)
      rewrites.set(file.path, rewrite)
      const name = rewrite.imports.add('react', 'Suspense')
      const line = `\n${file.indentOf(element)}`
      const isAlone = file.lineStart(element.start!) + line.length - 1 === element.start
      if (isAlone) shiftLines(rewrite.edits, element, '', file.style.indent)
      rewrite.edits.wrap(
        element,
        `<${name}>${isAlone ? line + file.style.indent : ''}`,
        `${isAlone ? line : ''}</${name}>`,
      )
    }
  }
  draft.apply([...rewrites].map(([path, rewrite]) => ({ path, text: rewrite.finish() })))
}

function renderPerRequest(draft: Draft, path: string): void {
  const editor = editorOf(draft.project)
  const file = draft.project.source(path)!
  const hasSettings = ['dynamic', 'revalidate', 'generateStaticParams'].some((name) => findExport(file, name))
  const main = findExport(file, 'default')?.statement
  if (specialNameOf(path) !== 'page' || !main || hasSettings || draft.project.config.output === 'export') return
  if (draft.project.config.settings.has('cacheComponents')) return
  const { eol, semicolon } = file.style
  const { start } = withComments(file, serverRootsOf(file)[0] ?? main)
  const setting = `export const dynamic = ${quoted('force-dynamic', file.style)}${semicolon}${eol}${eol}`
  if (file.isNameTaken('dynamic')) return
  editor.write([[path, file.text.slice(0, start) + setting + file.text.slice(start)]])
  if (hasDirective(file) && splitOffClient(editor, path)) return
  draft.note([findingAt('search-per-request', file, main, 'It called `useSearchParams` with no boundary.')])
  draft.apply(editor.result.changes ?? [])
}

/** `useSearchParams` with no boundary fails a prerender. A boundary around a page would empty its HTML. */
export const guardSearchParams: Repair = (context) => {
  const draft = new Draft(context.project)
  const urgent = (): Exposure[] => allExposures(draft.project).filter((exposure) => earlyUseOf(draft.project, exposure))
  if (allExposures(draft.project).length === 0) return { changes: [], findings: [] }
  addBoundaries(draft, urgent())
  for (const entry of new Set(urgent().map((exposure) => exposure.entry))) renderPerRequest(draft, entry)

  const { project } = draft
  const exposures = allExposures(project)
  const { changes, findings } = eachFile(
    { ...context, project },
    new Set(exposures.map(({ file }) => file.path)),
    (file) => {
      const rewrite = new Rewrite(project, file)
      swapHook(rewrite, 'useSearchParams', 'navigation/query', 'useSafeSearchParams')
      const [early] = exposures.flatMap((item) => (item.file === file && earlyUseOf(project, item)) || [])
      const notices: Finding[] = early
        ? [
            findingAt(
              'search-read-early',
              early.file,
              early.node,
              `\`${early.file.textOf(early.node)}\` is empty at first.`,
            ),
          ]
        : []
      return { text: rewrite.finish(), findings: notices }
    },
  )
  draft.note(findings)
  draft.apply(changes)
  return { changes: draft.changes, findings: draft.findings }
}

import type * as t from '@babel/types'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { Edits } from '../../../lib/source/edits.js'
import { exportName, type Origin } from '../../../lib/source/imported.js'
import { findExport } from '../../../lib/source/module-exports.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { withNamesFree } from '../../shared/edits/free-up.js'
import { writeSpecifier } from '../../shared/edits/relocate.js'
import { LIBRARIES } from '../../shared/libraries/index.js'
import type { Library } from '../../shared/libraries/library.js'
import { hold, movesReaching, reachedByMoves, type Move, type Pass, type Stage } from '../pass.js'
import { describeImport, foundBehind, outsideImportsOf, type OutsideImport } from './imports.js'
import { isInWorkspace, libraryOf, nextUsesOf } from './next-uses.js'

const entryFor = (specifier: string): NonNullable<Library['entries']>[string] | undefined =>
  LIBRARIES.map(({ entries }) => entries?.[specifier]).find((entry) => entry?.app)

/** Turns `{ NextAdapter }` into the default export. False if the statement takes it among others, or as a namespace. */
function takeAsDefault(
  edits: Edits,
  statement: t.ImportDeclaration | t.ExportNamedDeclaration,
  alias?: string,
): boolean {
  const { file } = edits
  const items: t.Node[] = statement.specifiers
  const nameOf = (item: t.Node): string =>
    item.type === 'ImportSpecifier'
      ? exportName(item.imported)
      : item.type === 'ExportSpecifier'
        ? exportName(item.local)
        : item.type === 'ImportDefaultSpecifier'
          ? 'default'
          : '*'
  if (alias === undefined || items.every((item) => nameOf(item) === 'default')) return true
  const [item, ...others] = items
  if (others.length > 0 || nameOf(item!) !== alias) return false
  if (item?.type === 'ExportSpecifier') edits.replace(item, `default as ${file.textOf(item.exported)}`)
  if (item?.type === 'ImportSpecifier')
    edits.replace({ start: statement.start, end: statement.source!.start }, `import ${file.textOf(item.local)} from `)
  return true
}

/**
 * Where a package has a module for each router, as `nuqs/adapters/next/pages` and `…/app`, this imports the right one.
 * An import that has to stay for the sake of `pages/` holds its routes back in `checkPackages`.
 */
export const swapEntries: Pass = (stage) => {
  const { project, staying } = stage
  const underPages = project.reachedFrom(staying.flatMap(({ entries }) => entries))
  const changes = [...reachedByMoves(stage)].flatMap((path): FileChange[] => {
    const file = project.importsOf(path).some(({ specifier }) => entryFor(specifier)) ? project.source(path) : undefined
    if (!file) return []
    const edits = new Edits(file)
    for (const statement of [...file.nodes('ImportDeclaration'), ...file.nodes('ExportNamedDeclaration')]) {
      const { source } = statement
      const entry = source && entryFor(source.value)
      const specifier = underPages.has(path) ? entry?.both : entry?.app
      if (specifier && takeAsDefault(edits, statement, entry?.defaultAlias)) writeSpecifier(edits, source!, specifier)
    }
    return [{ path, text: edits.toString() }]
  })
  return { changes }
}

function forceDynamic({ project }: Stage, { page }: Move): FileChange[] {
  const source = project.source(page)
  if (!source || !findExport(source, 'default') || findExport(source, 'dynamic')) return []
  const file = new SourceFile(page, withNamesFree(source, ['dynamic']))
  const main = findExport(file, 'default')!
  const { quote, semicolon } = file.style
  const edits = new Edits(file)
  const last = file.program.body.findLast(({ type }) => type === 'ImportDeclaration')
  const statement = `export const dynamic = ${quote}force-dynamic${quote}${semicolon}`
  if (last) edits.insert(last.end!, `\n\n${statement}`)
  else edits.insert(main.statement.start!, `${statement}\n\n`)
  return [{ path: page, text: edits.toString() }]
}

const isSearchReader = ({ source, name }: Origin): boolean =>
  !!libraryOf(source)?.searchReaders?.[source]?.some((reader) => name === '*' || name.split('.')[0] === reader)

/** How to name an import that calls `useSearchParams`, itself or through workspace code with no `<Suspense>`. */
function searchReaderAt(project: Project, item: OutsideImport): string | undefined {
  if (item.names.some((name) => isSearchReader({ source: item.specifier, name }))) return describeImport(project, item)
  const uses = foundBehind(project, nextUsesOf(project.outside), item).filter(isInWorkspace)
  const reader = uses.find(
    ({ what }) => isSearchReader(what) || (what.source === 'next/navigation' && what.name === 'useSearchParams'),
  )
  return reader && !uses.some(({ what }) => what.source === 'react') ? describeImport(project, item, reader) : undefined
}

/** Under `app/` these packages call `useSearchParams`, which fails the build of a route that Next.js tries to prerender. */
export const guardSearchReaders: Pass = (stage) => {
  const { project } = stage
  const findings: Finding[] = []
  const perRequest = new Set<Move>()
  for (const item of outsideImportsOf(stage)) {
    const { file, line } = item
    const reader = searchReaderAt(project, item)
    if (!reader) continue
    const moves = movesReaching(stage, file)
    // The 404 page is prerendered too, and a layout runs for it.
    const isInLayout = project.reachedFrom(project.rootLayouts).has(file)
    const held = isInLayout ? moves : moves.filter(({ isPerRequest }) => !isPerRequest)
    const message = `${reader} reads the search while ${isInLayout ? 'the root layout' : 'the page'} renders.`
    if (held.length > 0) findings.push(hold(stage, held, 'search-in-prerender', { file, line }, message))
    for (const move of moves) if (!move.route.hasOpenParams) perRequest.add(move)
  }
  return { findings, changes: [...perRequest].flatMap((move) => forceDynamic(stage, move)) }
}

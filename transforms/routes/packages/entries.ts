import type { Finding } from '../../../lib/findings/catalogue.js'
import type { FileChange } from '../../../lib/project/model.js'
import { Edits } from '../../../lib/source/edits.js'
import { findExport } from '../../../lib/source/module-exports.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { withNamesFree } from '../../shared/edits/free-up.js'
import { writeSpecifier } from '../../shared/edits/relocate.js'
import { LIBRARIES } from '../../shared/libraries/index.js'
import { hold, movesReaching, reachedByMoves, type Move, type Pass, type Stage } from '../pass.js'

const entryFor = (specifier: string): { app: string; both?: string } | undefined =>
  LIBRARIES.map(({ entries }) => entries?.[specifier]).find((entry) => entry?.app)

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
    for (const { source } of [...file.nodes('ImportDeclaration'), ...file.nodes('ExportNamedDeclaration')]) {
      const entry = source && entryFor(source.value)
      const specifier = underPages.has(path) ? entry?.both : entry?.app
      if (specifier) writeSpecifier(edits, source!, specifier)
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

/** Under `app/` these packages call `useSearchParams`, which fails the build of a route that Next.js tries to prerender. */
export const guardSearchReaders: Pass = (stage) => {
  const { project } = stage
  const findings: Finding[] = []
  const perRequest = new Set<Move>()
  for (const path of reachedByMoves(stage)) {
    for (const { specifier, names, line } of project.importsOf(path)) {
      const readers = LIBRARIES.flatMap(({ searchReaders }) => searchReaders?.[specifier] ?? [])
      if (!names.some((name) => readers.includes(name) || (name === '*' && readers.length > 0))) continue
      const moves = movesReaching(stage, path)
      // The 404 page is prerendered too, and a layout runs for it.
      const isInLayout = project.reachedFrom(project.rootLayouts).has(path)
      const held = isInLayout ? moves : moves.filter(({ isPerRequest }) => !isPerRequest)
      const message = `\`${specifier}\` reads the search while ${isInLayout ? 'the root layout' : 'the page'} renders.`
      if (held.length > 0) findings.push(hold(stage, held, 'search-in-prerender', { file: path, line }, message))
      for (const move of moves) if (!move.route.hasOpenParams) perRequest.add(move)
    }
  }
  return { findings, changes: [...perRequest].flatMap((move) => forceDynamic(stage, move)) }
}

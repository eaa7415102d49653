// Files that git ignores, and those of a submodule, run in the app and are in none of its commits. So they never change.
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { FileChange } from '../../../lib/project/model.js'
import { hold, movesReaching, reachedByMoves, type Move, type Pass, type Stage } from '../pass.js'

function holdFor(stage: Stage, moves: readonly Move[], file: string, consequence: string): Finding {
  const exclusion = stage.before.exclusionOf(file)
  if (exclusion === 'submodule')
    return hold(stage, moves, 'in-submodule', { file, line: 1 }, `It is in another repository${consequence}.`)
  const absent = stage.before.absentPages.find(({ folder }) => exclusion === 'absent' && file.startsWith(`${folder}/`))
  if (!absent) return hold(stage, moves, 'ignored-file', { file, line: 1 }, `Git ignores it${consequence}.`)
  const message = `${absent.cause} Such a page may import code that this route has to change.`
  return hold(stage, moves, 'ignored-file', { file: absent.file, line: absent.line }, message)
}

function checkPage(stage: Stage, move: Move): Finding[] {
  const { project } = stage
  if (project.exclusionOf(move.page)) return [holdFor(stage, [move], move.page, '')]
  const importers = project.importersOf(move.page).filter((path) => project.exclusionOf(path))
  return importers.map((path) => holdFor(stage, [move], path, `, and it imports ${move.page}`))
}

/** A copy under `app/` would not follow when the original is generated again or updated. */
function checkSpecialPages(stage: Stage): Finding[] {
  const { appFile, documentFile, routes } = stage.project
  const errorPages = routes.filter(({ router, kind }) => router === 'pages' && kind === 'error').map(({ file }) => file)
  return [appFile ?? [], documentFile ?? [], errorPages]
    .flat()
    .filter((path) => stage.project.exclusionOf(path))
    .map((path) => holdFor(stage, stage.moves, path, ', and every moved route would need a copy of it'))
}

function checkImports(stage: Stage): Finding[] {
  const { project } = stage
  const ofDocument = project.reachedFrom(project.documentFile === undefined ? [] : [project.documentFile])
  return [...new Set([...reachedByMoves(stage), ...ofDocument])].flatMap((file) =>
    project.importsOf(file).flatMap(({ specifier, target, isTypeOnly, line }) => {
      const missing = target === undefined && !isTypeOnly ? project.notCheckedOutAt(file, specifier) : undefined
      if (missing === undefined) return []
      const moves = ofDocument.has(file) ? stage.moves : movesReaching(stage, file)
      return hold(stage, moves, 'not-checked-out', { file, line }, `It imports from ${missing}.`)
    }),
  )
}

/** Holds back the routes that are not the app's own to move, or that run code which is not on disk. */
export const checkExcludedFiles: Pass = (stage) => ({
  findings: [
    ...checkSpecialPages(stage),
    ...stage.moves.flatMap((move) => checkPage(stage, move)),
    ...checkImports(stage),
    ...stage.project.absentPages.map(({ file, line, cause }): Finding => ({
      code: 'absent-pages',
      file,
      line,
      message: cause,
    })),
  ],
})

/** Holds back the routes for whose sake a pass would change such a file: those that run it, or else all. */
export function holdForExcludedEdits(stage: Stage, changes: readonly FileChange[]): Finding[] {
  const { project } = stage
  const edits = changes.filter(({ path, from, text }) => from !== undefined || text !== project.text(path))
  return [...new Set(edits.flatMap(({ path, from = path }) => [path, from]))]
    .filter((path) => project.exclusionOf(path))
    .map((path) => {
      const reaching = movesReaching(stage, path)
      return holdFor(
        stage,
        reaching.length > 0 ? reaching : stage.moves,
        path,
        ', and the move would have to change it',
      )
    })
}

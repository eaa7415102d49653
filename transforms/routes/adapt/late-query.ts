import { posix } from 'node:path'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { renameFiles } from '../../shared/edits/relocate.js'
import { createBeside } from '../../shared/edits/segment-file.js'
import { LATE_QUERY_GROUP } from '../../shared/next/late-query.js'
import type { Move, PassResult } from '../pass.js'

/** The group's folder, and the new place of each file that goes into it. */
function groupOf(project: Project, { route, folder, page }: Move): { group: string; renames: [string, string][] } {
  if (route.params.at(-1)?.kind !== 'optional-catch-all') {
    const group = `${folder}/${LATE_QUERY_GROUP}`
    return { group, renames: [[page, `${group}/${posix.basename(page)}`]] }
  }
  // A layout sees no segment past an optional catch-all that is empty.
  const parent = posix.dirname(folder)
  const group = `${parent}/${LATE_QUERY_GROUP}`
  return {
    group,
    renames: project.filesStartingWith(`${folder}/`).map((path) => [path, group + path.slice(parent.length)]),
  }
}

/**
 * Puts each page whose query must wait for hydration in a route group. The hooks learn it from there: in the page from
 * the group's layout, and above it from the selected segments. So no helper has to list such routes.
 * `edits` are the pass's other changes, which the result includes.
 */
export function groupLateRoutes(unedited: Project, edits: FileChange[], moves: readonly Move[]): PassResult {
  const late = moves.filter((move) => move.waitsForBrowser)
  if (late.length === 0) return { changes: edits, moves }
  const project = unedited.with(edits)
  const groups = late.map((move) => ({ move, ...groupOf(project, move) }))
  const renames = new Map(groups.flatMap((item) => item.renames))
  const layouts = groups.map(({ move, group }) => {
    const inGroup = { ...move.route, file: `${group}/${posix.basename(move.page)}` }
    return createBeside(project, inGroup, 'layout', 'navigation/late-query', 'LateQuery')
  })
  const placed = (move: Move, page = renames.get(move.page)): Move =>
    page ? { ...move, page, folder: posix.dirname(page) } : move
  const renamed = renameFiles(project, renames)
  const others = edits.filter(({ path }) => !renamed.some((change) => (change.from ?? change.path) === path))
  return { changes: [...others, ...renamed, ...layouts], moves: moves.map((move) => placed(move)) }
}

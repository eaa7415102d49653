import type { Pass } from '../pass.js'
import { pageExtensionOf } from '../paths.js'
import { renameFiles } from './relocate.js'

/** Puts each page's file in its folder under `app/`. */
export const movePages: Pass = ({ project, moves }) => {
  const renames = new Map(moves.map(({ page, folder }) => [page, `${folder}/page.${pageExtensionOf(project, page)}`]))
  return {
    changes: renameFiles(project, renames),
    moves: moves.map((move) => ({ ...move, page: renames.get(move.page)! })),
  }
}

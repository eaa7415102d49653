import { pageExtensionOf } from '../../shared/next/app-paths.js'
import { renameFiles } from '../../shared/edits/relocate.js'
import type { Pass } from '../pass.js'
import { movedStylesheets } from './stylesheets.js'

/** Puts each page's file in its folder under `app/`. */
export const movePages: Pass = (stage) => {
  const { project, moves } = stage
  const pages = new Map(moves.map(({ page, folder }) => [page, `${folder}/page.${pageExtensionOf(project, page)}`]))
  return {
    changes: renameFiles(project, new Map([...pages, ...movedStylesheets(stage)])),
    moves: moves.map((move) => ({ ...move, page: pages.get(move.page)! })),
  }
}

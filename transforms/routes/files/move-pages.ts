import { posix } from 'node:path'
import type { Project } from '../../../lib/project/model.js'
import { pageExtensionOf } from '../../shared/next/app-paths.js'
import { renameFiles } from '../../shared/edits/relocate.js'
import type { Move, Pass } from '../pass.js'

/** The stylesheets beside a page that only it uses, and that name no other file by a relative path. */
function ownStylesheets(project: Project, { page, folder }: Move): [string, string][] {
  const isImportedElsewhere = (sheet: string): boolean =>
    project.sourceFiles.some((path) => path !== page && project.imports(path, sheet))
  return project.importsOf(page).flatMap(({ target }): [string, string][] => {
    if (!target || !/\.(s?css|sass|less)$/.test(target) || posix.dirname(target) !== posix.dirname(page)) return []
    const path = `${folder}/${posix.basename(target)}`
    // eslint-disable-next-line local/no-meaning-from-text -- a stylesheet
    const isSelfContained = !/@(import|use|forward)|url\(\s*['"]?(?![/#]|\w+:)|\bfrom\s+['"]/.test(
      project.text(target) ?? '@import',
    )
    const isFree = !project.has(path) && !project.isOffLimits(path)
    return isSelfContained && isFree && !isImportedElsewhere(target) && !isComposed(project, target)
      ? [[target, path]]
      : []
  })
}

/** Whether another stylesheet names this one, as with `composes: title from './page.module.css'`. */
const isComposed = (project: Project, sheet: string): boolean =>
  project.files.some(
    (path) =>
      path !== sheet &&
      /\.(s?css|sass|less)$/.test(path) &&
      // eslint-disable-next-line local/no-meaning-from-text -- a stylesheet
      project.text(path)?.includes(`/${posix.basename(sheet).split('.')[0]}`),
  )

/** Puts each page's file in its folder under `app/`. */
export const movePages: Pass = ({ project, moves }) => {
  const pages = new Map(moves.map(({ page, folder }) => [page, `${folder}/page.${pageExtensionOf(project, page)}`]))
  const renames = new Map([...pages, ...moves.flatMap((move) => ownStylesheets(project, move))])
  return {
    changes: renameFiles(project, renames),
    moves: moves.map((move) => ({ ...move, page: pages.get(move.page)! })),
  }
}

import { posix } from 'node:path'
import { isFreePath } from '../../../lib/project/letter-case.js'
import type { Project } from '../../../lib/project/model.js'
import { appFolderOf } from '../../shared/next/app-paths.js'
import type { Move, Stage } from '../pass.js'

const STYLESHEET = /\.(s?css|sass|less)$/

/** Whether another stylesheet names this one, as with `composes: title from './page.module.css'`. */
const isComposed = (project: Project, sheet: string): boolean =>
  project.files.some(
    (path) =>
      path !== sheet &&
      STYLESHEET.test(path) &&
      // eslint-disable-next-line local/no-meaning-from-text -- a stylesheet
      project.text(path)?.includes(`/${posix.basename(sheet).split('.')[0]}`),
  )

/** It names no other file, and none names it, so it means the same in any folder. */
function canMove(project: Project, sheet: string, path: string): boolean {
  // eslint-disable-next-line local/no-meaning-from-text -- a stylesheet
  const namesFiles = /@(import|use|forward|source|config|reference)|url\(\s*['"]?(?![/#'"]|\w+:)|\bfrom\s+['"]/.test(
    project.text(sheet) ?? '@import',
  )
  const isOwn = [sheet, ...project.importersOf(sheet)].every((file) => !project.exclusionOf(file))
  const isRewritable = project.importersOf(sheet).every((file) => project.isSourceFile(file))
  return !namesFiles && isOwn && isRewritable && isFreePath(project, path) && !isComposed(project, sheet)
}

/** The stylesheets beside a page that only it uses. */
function ownStylesheets(project: Project, { page, folder }: Move): [string, string][] {
  return project.importsOf(page).flatMap(({ target }): [string, string][] => {
    if (!target || !STYLESHEET.test(target) || posix.dirname(target) !== posix.dirname(page)) return []
    const path = `${folder}/${posix.basename(target)}`
    return project.importersOf(target).length === 1 && canMove(project, target, path) ? [[target, path]] : []
  })
}

/** From old paths to new. With the last page, every stylesheet of `pages/` that is imported goes, if it can. */
export function movedStylesheets({ project, moves, staying }: Stage): [string, string][] {
  const own = moves.flatMap((move) => ownStylesheets(project, move))
  const pages = `${project.sourceRoot}pages/`
  const left = staying.length > 0 ? [] : project.filesStartingWith(pages).filter((path) => STYLESHEET.test(path))
  const rest = left
    .map((sheet): [string, string] => [sheet, `${appFolderOf(project)}/${sheet.slice(pages.length)}`])
    .filter(([sheet, path]) => !own.some(([from, to]) => from === sheet || to === path))
    .filter(([sheet, path]) => project.importersOf(sheet).length > 0 && canMove(project, sheet, path))
  return [...own, ...rest]
}

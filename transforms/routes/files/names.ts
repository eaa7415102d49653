// Under `app/`, the name of a file or a folder can mean what it did not under `pages/`.
import { posix } from 'node:path'
import type { Finding } from '../../../lib/findings/catalogue.js'
import { caseTwinOf, isFreePath } from '../../../lib/project/letter-case.js'
import type { Project } from '../../../lib/project/model.js'
import { foldersAbove } from '../../../lib/project/paths.js'
import { freeName } from '../../../lib/source/names.js'
import { renameFiles } from '../../shared/edits/relocate.js'
import { appFolderOf, findSpecialFile } from '../../shared/next/app-paths.js'
import { hold, movesReaching, type Pass } from '../pass.js'

const AROUND_A_PAGE = [
  'layout',
  'template',
  'loading',
  'error',
  'global-error',
  'not-found',
  'default',
  'forbidden',
  'unauthorized',
]

/** `next build` encodes the segments of a route under `app/` with `btoa`, and fails on other scripts than Latin. */
export const checkRouteNames: Pass = (stage) => ({
  findings: stage.moves
    .filter(({ route }) => /\P{ASCII}/u.test(route.pattern))
    .map((move) => {
      const message = 'Its path is not ASCII, which `next build` cannot encode under app/.'
      return hold(stage, [move], 'target-taken', { file: move.page, line: 1 }, message)
    }),
})

/** The files in these folders that have a special name, and no route below them yet. */
function sleepersIn(project: Project, folders: Set<string>): string[] {
  const live = project.routes.filter(({ router, kind }) => router === 'app' && kind === 'page')
  const named = [...folders]
    .filter((folder) => !live.some(({ file }) => file.startsWith(`${folder}/`)))
    .flatMap((folder) => AROUND_A_PAGE.flatMap((name) => findSpecialFile(project, folder, name) ?? []))
  const isModule = (path: string): boolean => project.importersOf(path).some((importer) => !named.includes(importer))
  // Below a root layout, a file that nothing imports was put there for the App Router.
  const isPrepared = (path: string): boolean =>
    !isModule(path) &&
    project.rootLayouts.some((layout) => !isModule(layout) && path.startsWith(`${posix.dirname(layout)}/`))
  return named.filter((path) => !isPrepared(path))
}

/** An ordinary module such as `app/template.js` would wrap each page that moves below it, so it gets another name. */
export const renameSleepers: Pass = ({ project, moves }) => {
  const app = appFolderOf(project)
  const folders = moves.flatMap(({ folder }) => foldersAbove(`${folder}/page`))
  const sleepers = sleepersIn(project, new Set(folders.filter((folder) => `${folder}/`.startsWith(`${app}/`))))
  const newPath = (path: string): string => {
    const [, stem, extension] = /^(.*\/[^/.]+)(\.[^/]+)$/.exec(path)!
    return freeName([`${stem}-component`], (name) => !isFreePath(project, name + extension)) + extension
  }
  return {
    changes: sleepers.length > 0 ? renameFiles(project, new Map(sleepers.map((path) => [path, newPath(path)]))) : [],
  }
}

/**
 * Next.js fixes the names of route folders and of files such as `layout`. The twin is not renamed: where names ignore
 * case, git would record the new file under the old spelling.
 */
export const checkLetterCase: Pass = (stage) => {
  const { project, before } = stage
  const added = project.filesStartingWith(`${appFolderOf(project)}/`).filter((path) => !before.has(path))
  const findings = added.flatMap((path): Finding[] => {
    const twin = caseTwinOf(before, path)
    if (twin === undefined) return []
    const reaching = movesReaching(stage, path)
    const message = `${path} would differ from it only in letter case.`
    const place = { file: before.filesStartingWith(twin)[0]!, line: 1 }
    return [hold(stage, reaching.length > 0 ? reaching : stage.moves, 'target-taken', place, message)]
  })
  return { findings }
}

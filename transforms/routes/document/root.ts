import { posix } from 'node:path'
import type { Project } from '../../../lib/project/model.js'
import { freeName } from '../../../lib/source/names.js'
import { appFolderOf, findSpecialFile } from '../../shared/next/app-paths.js'
import { attempt, Obstacle } from '../../shared/next/obstacle.js'
import { writtenShellOf } from '../../shared/next/shell-file.js'
import { hold, type PassResult, type Stage } from '../pass.js'
import { differenceOf } from './existing-layout.js'
import { moveIntoGroup } from './route-group.js'

/** Tells a later run which layout is the one for routes from `pages/`. */
export const LAYOUT_NOTE =
  '// Stands for pages/_app and pages/_document. Routes that move later go below this layout too.'

/** The root layout that an earlier run wrote. */
export function findOwnLayout(project: Project): string | undefined {
  const app = appFolderOf(project)
  const layouts = project.sourceFiles.filter((path) => {
    const folder = posix.dirname(path)
    return (
      /^(\/\([^/]+\))?$/.test(folder.slice(app.length)) &&
      folder.startsWith(app) &&
      findSpecialFile(project, folder, 'layout') === path
    )
  })
  const hasShell = (path: string): boolean => !!writtenShellOf(project, path)
  // eslint-disable-next-line local/no-meaning-from-text -- the note that a run leaves for the next
  return layouts.find((path) => project.text(path)!.includes(LAYOUT_NOTE.slice(0, 40))) ?? layouts.find(hasShell)
}

/**
 * Routes go in `app/` itself, or in a group of their own where `app/` has a root layout that is not theirs.
 * If that layout would change them, it goes into a group too. `repeatsApp` says that this layout renders nothing in its `<body>` that `_app` does not.
 */
export function chooseRoot(stage: Stage, repeatsApp: boolean): PassResult {
  const { project, moves } = stage
  const app = appFolderOf(project)
  const own = findOwnLayout(project)
  const top = own ? undefined : findSpecialFile(project, app, 'layout')
  const difference = top ? differenceOf(project, top, repeatsApp) : undefined
  const isTaken = (folder: string): boolean => project.files.some((path) => path.startsWith(`${folder}/`))
  const root = own
    ? posix.dirname(own)
    : project.rootLayouts.length === 0
      ? app
      : freeName([`${app}/(pages)`, `${app}/(moved)`], isTaken)
  const placed = { root, moves: moves.map((move) => ({ ...move, folder: [root, ...move.route.segments].join('/') })) }
  if (!top || !difference) return placed

  const group = freeName([`${app}/(site)`, `${app}/(existing)`], isTaken)
  const changes = attempt(() => moveIntoGroup(project, group))
  const place = { file: top, line: difference.line }
  if (changes instanceof Obstacle) {
    const message = `It ${difference.what}. It was not put in a route group, because ${changes.message}.`
    return { findings: [hold(stage, moves, 'existing-layout', place, message)] }
  }
  const message = `It ${difference.what}, so it and its routes are now in ${group}.`
  return { ...placed, changes, findings: [{ code: 'layout-in-group', ...place, message }] }
}

// Puts a root layout that the app already has into a route group, with its routes. No URL changes.
import { posix } from 'node:path'
import { writtenStringsIn } from '../../../lib/analysis/written.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { isModulePath, renameFiles } from '../../shared/edits/relocate.js'
import { appFolderOf, findSpecialFile, specialFile } from '../../shared/next/app-paths.js'
import { Obstacle } from '../../shared/next/obstacle.js'

/** The files beside a root layout that belong to the routes below it. `global-error`, `robots` and icons serve the whole app. */
const BESIDE_LAYOUT = [
  'layout',
  'page',
  'template',
  'loading',
  'error',
  'not-found',
  'forbidden',
  'unauthorized',
  'default',
]

/** In a route group, Next.js adds a hash to the URL of these. */
const SOCIAL_IMAGE = /\/(opengraph-image|twitter-image)\d?\.[\w.]+$/
const ICON_OR_SITEMAP = /\/((apple-)?icon\d?|sitemap)\.\w+$/

const CATCH_ALL = `import { notFound } from 'next/navigation'

// With more than one root layout, an unknown URL gets this group's \`not-found\` only through a route.
export default function UnknownPage() {
  notFound()
}
`

/** The folders right below `app/` that have something to show. One with only route handlers needs no layout. */
function foldersWithPages(project: Project): string[] {
  const app = appFolderOf(project)
  const shown = project.filesStartingWith(`${app}/`).filter((path) => {
    const folder = posix.dirname(path)
    return folder !== app && ['page', 'default'].some((name) => findSpecialFile(project, folder, name) === path)
  })
  return [...new Set(shown.map((path) => `${app}/${path.slice(app.length + 1).split('/')[0]}`))]
}

/** A CSS module that names no other file. Any other asset stays, since code may read it by its path. */
const isOwnStylesheet = (project: Project, path: string): boolean =>
  // eslint-disable-next-line local/no-meaning-from-text -- a stylesheet
  /\.module\.css$/.test(path) && !/@import|url\(|\bfrom\s+['"]/.test(project.text(path) ?? '@import')

const MAY_NAME_APP_FOLDER = /app\//

/** Throws if something would miss one of these files at its old place. */
function checkMovable(project: Project, paths: string[], folders: string[]): void {
  const cannotMove = (file: string, why: string): Obstacle => new Obstacle('existing-layout', { file, line: 1 }, why)
  const app = appFolderOf(project)
  const inFolders = folders.flatMap((folder) => project.filesStartingWith(`${folder}/`))
  const image =
    project.filesStartingWith(`${app}/`).find((path) => posix.dirname(path) === app && SOCIAL_IMAGE.test(path)) ??
    inFolders.find((path) => SOCIAL_IMAGE.test(path) || ICON_OR_SITEMAP.test(path))
  if (image) throw cannotMove(image, `${image} would get another URL there`)
  const routeFiles = project.routes.flatMap(({ router, kind, file }) =>
    router === 'app' && kind === 'page' ? file : [],
  )
  const unread = [...routeFiles, ...paths.flatMap((path) => project.importersOf(path))].find(
    (path) => !project.isSourceFile(path),
  )
  if (unread) throw cannotMove(unread, `the imports of ${unread} cannot be rewritten`)
  for (const file of project.sourceFilesMatching(MAY_NAME_APP_FOLDER).flatMap((path) => project.source(path) ?? [])) {
    const named = writtenStringsIn(file).find(
      ({ node, written }) =>
        !isModulePath(file, node) &&
        folders.some((folder) => `${written.replace(/^\.\//, '')}/`.startsWith(`${folder}/`)),
    )
    if (named)
      throw new Obstacle('existing-layout', placeOf(file, named.node), `${file.path} names a folder that would move`)
  }
}

/** Keeps the app's own 404 page for unknown URLs. */
function catchAllIn(project: Project, group: string, notFound: string): FileChange[] {
  const hasOwn = project.routes.some(({ pattern }) => /^\/\[\[?\.\.\.[^/]+$/.test(pattern))
  if (hasOwn) return []
  // A route is tried before a `fallback` rewrite is.
  if (project.config.settings.has('rewrites'))
    throw new Obstacle(
      'existing-layout',
      { file: notFound, line: 1 },
      `a route that shows ${notFound} could hide a rewrite`,
    )
  return [{ path: specialFile(project, `${group}/[...unknown]`, 'page'), text: CATCH_ALL, format: true }]
}

/** Throws an `Obstacle` whose message is a clause that says why not. */
export function moveIntoGroup(project: Project, group: string): FileChange[] {
  const app = appFolderOf(project)
  const folders = foldersWithPages(project)
  const paths = [
    ...BESIDE_LAYOUT.flatMap((name) => findSpecialFile(project, app, name) ?? []),
    ...folders
      .flatMap((folder) => project.filesStartingWith(`${folder}/`))
      .filter((path) => project.isSourceFile(path) || isOwnStylesheet(project, path)),
  ]
  checkMovable(project, paths, folders)
  const notFound = findSpecialFile(project, app, 'not-found')
  return [
    ...renameFiles(project, new Map(paths.map((path) => [path, group + path.slice(app.length)]))),
    ...(notFound ? catchAllIn(project, group, notFound) : []),
  ]
}

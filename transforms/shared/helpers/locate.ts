import { posix } from 'node:path'
import { hasMarker } from '../../../lib/project/helper-marks.js'
import type { Project } from '../../../lib/project/model.js'
import { stemOf } from '../../../lib/project/paths.js'
import { capitalise, freeName } from '../../../lib/source/names.js'
import { GROUPS, splitHelper, templatesOf, type Group, type Helper } from './templates.js'
import { UNSTAMPED } from './unstamped.js'

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx']

const folders = new WeakMap<Project, Map<Group, string>>()

/** The folder that an earlier run wrote: known by the marker or, if those were removed, by a header or the exports. */
function findWritten(project: Project, group: Group): string | undefined {
  const templates = new Map(templatesOf(group).map((template) => [template.name, template]))
  // The first release's names, since all the helpers of a folder may have lost their templates.
  const earlier = Object.keys(UNSTAMPED).flatMap((helper) => (helper.startsWith(`${group}/`) ? stemOf(helper) : []))
  const namesakes = project.sourceFilesNamed(new Set([...templates.keys(), ...earlier]))
  const hasOwnHeader = (path: string): boolean => {
    const header = /^\/\/ .{40,}/m.exec(templates.get(stemOf(path))?.text ?? '')?.[0]
    // eslint-disable-next-line local/no-meaning-from-text -- the header of our own template
    return header !== undefined && !!project.text(path)?.includes(header)
  }
  const marked = namesakes.find((path) => hasMarker(project.text(path))) ?? namesakes.find(hasOwnHeader)
  if (marked) return posix.dirname(marked)
  const lookalikes = namesakes.filter((path) => {
    const names = [...(templates.get(stemOf(path))?.text.matchAll(/^export (?:function|const) (\w+)/gm) ?? [])]
    const isInPlace = posix.dirname(path).endsWith(group)
    return isInPlace && names.length > 0 && names.every(([, name]) => project.exportNames(path).has(name!))
  })
  return lookalikes.length > 1 ? posix.dirname(lookalikes[0]!) : undefined
}

/** `Lib` and `lib/Navigation` for `lib/navigation`: on macOS and Windows they are the same folders. */
const capitalisedParts = (folder: string): string[] =>
  folder.split('/').map((name, position, names) => [...names.slice(0, position), capitalise(name)].join('/'))

function findFree(project: Project, group: Group): string {
  const candidates = [`lib/${group}`, `lib/next-${group}`, `helpers/${group}`, `next-${group}`]
  // A workspace package has no routes to tell where its code is.
  const isInSrc = project.routes.length === 0 && project.filesStartingWith('src/').length > 0
  const root = isInSrc ? 'src/' : project.sourceRoot
  return freeName(
    candidates.map((folder) => root + folder),
    (folder) =>
      project.filesStartingWith(`${folder}/`).length > 0 ||
      capitalisedParts(folder).some((twin) => project.filesStartingWith(`${twin}/`).length > 0) ||
      (!folder.startsWith(`${root}next-`) && project.isOffLimits(`${folder}/index.ts`)),
  )
}

export function helperFolder(project: Project, group: Group): string {
  const known = folders.get(project) ?? new Map<Group, string>()
  folders.set(project, known)
  if (!known.has(group)) known.set(group, findWritten(project, group) ?? findFree(project, group))
  return known.get(group)!
}

const paths = new WeakMap<Project, Map<Helper, string>>()

/** Where the helper is, or will be once some file imports it. */
export function helperPath(project: Project, helper: Helper): string {
  const known = paths.get(project) ?? new Map<Helper, string>()
  paths.set(project, known)
  if (!known.has(helper)) known.set(helper, findPath(project, helper))
  return known.get(helper)!
}

const jsxUsers = new WeakMap<Project, boolean>()

function hasJsxFiles(project: Project): boolean {
  if (!jsxUsers.has(project))
    jsxUsers.set(
      project,
      project.sourceFiles.some((path) => path.endsWith('.jsx')),
    )
  return jsxUsers.get(project)!
}

function findPath(project: Project, helper: Helper): string {
  const [group, name] = splitHelper(helper)
  const base = `${helperFolder(project, group)}/${name}`
  const written = EXTENSIONS.map((extension) => base + extension).find((path) => project.has(path))
  if (written) return written
  const hasJsx = templatesOf(group).find((template) => template.name === name)?.hasJsx
  if (project.isTypeScript) return base + (hasJsx ? '.tsx' : '.ts')
  return base + (hasJsx && hasJsxFiles(project) ? '.jsx' : '.js')
}

export const isHelperFile = (project: Project, path: string): boolean => {
  const folder = posix.dirname(path)
  return GROUPS.some((group) => folder === helperFolder(project, group))
}

/** The app's own files, helpers aside, that import a helper which is already written. */
export function importersOfHelper(project: Project, helper: Helper): string[] {
  const path = helperPath(project, helper)
  if (!project.has(path)) return []
  return project
    .importersOf(path)
    .filter(
      (file) =>
        project.isSourceFile(file) &&
        !isHelperFile(project, file) &&
        project.importsOf(file).some((item) => item.target === path && !item.isTypeOnly),
    )
}

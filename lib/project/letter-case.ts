// Names that differ only in letter case are one name on macOS and Windows, and TypeScript refuses them anywhere.
import type { Project } from './model.js'
import { foldersAbove } from './paths.js'

/** The names that a file takes up: its folders, and what an import would call it. */
function namesOf(path: string): string[] {
  const stem = path.replace(/\.[cm]?[jt]sx?$/, '')
  return [...foldersAbove(path).map((folder) => `${folder}/`), stem, stem.replace(/\/index$/, '')]
}

const indexes = new WeakMap<Project, Map<string, Set<string>>>()

function spellingsIn(project: Project): Map<string, Set<string>> {
  const known = indexes.get(project)
  if (known) return known
  const index = new Map<string, Set<string>>()
  for (const name of project.files.flatMap(namesOf))
    index.set(name.toLowerCase(), (index.get(name.toLowerCase()) ?? new Set<string>()).add(name))
  indexes.set(project, index)
  return index
}

/** The app's file (with no extension) or folder that a new path would differ from only in letter case. */
export function caseTwinOf(project: Project, path: string): string | undefined {
  for (const name of namesOf(path)) {
    const spellings = spellingsIn(project).get(name.toLowerCase())
    if (spellings && !spellings.has(name)) return [...spellings][0]
  }
  return undefined
}

/** Whether a new file can be written there. */
export const isFreePath = (project: Project, path: string): boolean =>
  !project.has(path) && !project.isOffLimits(path) && caseTwinOf(project, path) === undefined

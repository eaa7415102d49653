import type { Storage } from './disk.js'
import type { AbsentPages, Exclusion } from './model.js'
import { ProjectFile } from './project-file.js'

/** The files of a project's first moment, and which of them are not the app's own. */
export interface Inventory {
  storage: Storage
  /** Sorted. */
  files: readonly ProjectFile[]
  exclusions: ReadonlyMap<string, Exclusion>
  absentPages: readonly AbsentPages[]
}

/** Adds files that are not the app's own. One that the storage does not have stands for absent pages. */
export function withExcluded(inventory: Inventory, added: readonly ProjectFile[]): Inventory {
  const { storage, files, exclusions } = inventory
  const reasons = added.map(({ path }): [string, Exclusion] => [path, storage.exclusionOf(path) ?? 'absent'])
  return {
    ...inventory,
    files: [...files, ...added].sort((a, b) => (a.path < b.path ? -1 : 1)),
    exclusions: new Map([...exclusions, ...reasons]),
  }
}

/** The files that a look at the folders finds, before any is read. */
export function inventoryOf(storage: Storage): Inventory {
  const stored = (paths: readonly string[]): ProjectFile[] => paths.map((path) => ProjectFile.stored(path, storage))
  const own = { storage, files: stored(storage.files), exclusions: new Map(), absentPages: [] }
  return withExcluded(own, stored(storage.excludedEntries))
}

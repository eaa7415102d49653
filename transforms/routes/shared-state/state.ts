import { closureOf, importUsesIn } from '../../../lib/analysis/closure.js'
import { globalKind } from '../../../lib/analysis/globals.js'
import type { Located } from '../../../lib/analysis/modules.js'
import type { Step } from '../../../lib/analysis/read.js'
import type { Project } from '../../../lib/project/model.js'
import type { Call } from '../../../lib/source/tree.js'
import type { Bridge } from './trail.js'

/** Something that is kept only in memory, and that outlives a navigation. */
export interface State extends Located {
  /** Where its value is taken. */
  values: Step[]
  /** Where a function that sets it is taken. */
  setters: Step[]
  /** The expressions that change it without such a function. */
  changes?: Located[]
  /** Whether a call of a setter changes this state, and not only another in the same store. */
  isSetBy?: (call: Located & { node: Call }) => boolean
  bridge?: Bridge
  /** Whether it starts as `true` or `false`. */
  isFlag?: () => boolean
  /** Whether a load gives it its first value from elsewhere. */
  isRestored?: () => boolean
}

const STORAGE_EXPORT = /cookie|storage|persist|forage|idb|#getItem$|^store2?#/i

/** Whether some code reads what a document load keeps: the browser's storage, a cookie or the address. */
export function readsStorage(project: Project, start: Located): boolean {
  // A helper that reads storage is near. To follow all that a large app's code imports would take seconds.
  const { units } = closureOf(project, [start], { enters: (_, from) => from === start.file })
  const parts = [start, ...[...units].flatMap(([file, found]) => [...found].map((node) => ({ file, node })))]
  return parts.some(
    ({ file, node }) =>
      file.referencesIn(node).some((reference) => globalKind(file, reference) === 'browser') ||
      importUsesIn(project, { file, node }).some(
        ({ target }) => target.path === undefined && STORAGE_EXPORT.test(`${target.source}#${target.name}`),
      ),
  )
}

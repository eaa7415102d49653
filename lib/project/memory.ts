import { resolve } from 'node:path'
import type { Storage } from './disk.js'
import { isLoadedByName } from './excluded-files.js'
import { IgnoreRules } from './ignore-rules.js'

/** Files that exist only in memory. Their `.gitignore` files count, as in a folder with no repository. */
export function memoryStorage(files: Record<string, string>): Storage {
  const texts = new Map(Object.entries(files))
  const read = (path: string): Uint8Array => Buffer.from(texts.get(path) ?? '')
  const rules = new IgnoreRules((path) => texts.get(path))
  const paths = [...texts.keys()].filter((path) => !/^\.\.\/|(?:^|\/)node_modules\//.test(path)).sort()
  const ignored = new Set(paths.filter((path) => rules.wouldIgnore(path)))
  return {
    root: resolve('/in-memory'),
    files: paths.filter((path) => !ignored.has(path)),
    excludedEntries: [...ignored].filter(isLoadedByName),
    hasExcludedCode: ignored.size > 0,
    notCheckedOut: [],
    links: new Map(),
    rules,
    read,
    size: (path) => read(path).length,
    readSettings: (path) => texts.get(path),
    exclusionOf: (path) => (ignored.has(path) ? 'ignored' : undefined),
    isOffLimits: (path) => rules.wouldIgnore(path),
  }
}

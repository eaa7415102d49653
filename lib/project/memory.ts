import { resolve } from 'node:path'
import type { Storage } from './disk.js'

/** Files that exist only in memory. Nothing is ignored. */
export function memoryStorage(files: Record<string, string>): Storage {
  const texts = new Map(Object.entries(files))
  const read = (path: string): Uint8Array => Buffer.from(texts.get(path) ?? '')
  return {
    root: resolve('/in-memory'),
    files: [...texts.keys()].filter((path) => !/^\.\.\/|(?:^|\/)node_modules\//.test(path)).sort(),
    links: new Map(),
    read,
    size: (path) => read(path).length,
    readSettings: (path) => texts.get(path),
    isOffLimits: () => false,
  }
}

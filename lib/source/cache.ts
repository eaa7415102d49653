import { getHeapStatistics } from 'node:v8'
import { SourceFile } from './source-file.js'

// A tree takes some 30 bytes for each character, so this many characters fill about a quarter of the heap.
const BUDGET = getHeapStatistics().heap_size_limit / 128

const versionsByPath = new Map<string, SourceFile[]>()
/** For each kept file, how many calls of `releaseSources` had gone by when it was last asked for. */
const lastUses = new Map<SourceFile, number>()
let releases = 0
let keptLength = 0

export const cachedSource = (path: string, text: string): SourceFile | undefined =>
  versionsByPath.get(path)?.find((file) => file.text === text)

/** Parses a text once, however many snapshots, attempts and steps hold it. Throws a `SourceError`. */
export function sourceOf(path: string, text: string): SourceFile {
  let file = cachedSource(path, text)
  if (!file) {
    file = new SourceFile(path, text)
    versionsByPath.set(path, [file, ...(versionsByPath.get(path) ?? [])])
    keptLength += text.length
  }
  lastUses.set(file, releases)
  return file
}

/**
 * Bounds the memory of a large run, by dropping the trees that have gone unused the longest. A file that is parsed
 * again has new nodes, so call it only where no caller holds any: between steps, passes or checks.
 */
export function releaseSources(budget = BUDGET): void {
  releases++
  if (keptLength <= budget) return
  for (const [file] of [...lastUses].sort(([, a], [, b]) => a - b)) {
    // Well below the budget, so that the next call need not sort again.
    if (keptLength <= budget * 0.9) break
    const others = versionsByPath.get(file.path)!.filter((other) => other !== file)
    if (others.length > 0) versionsByPath.set(file.path, others)
    else versionsByPath.delete(file.path)
    lastUses.delete(file)
    keptLength -= file.text.length
  }
}

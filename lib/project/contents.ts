import { stemOf } from './paths.js'
import type { ProjectFile } from './project-file.js'

/** Beyond this many changes, one full copy is cheaper than copying the changes again and again. */
const MAX_RECENT = 128

/** The index of the first of the sorted paths that does not come before `path`. */
function lowerBound(paths: readonly string[], path: string): number {
  let [low, high] = [0, paths.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (paths[middle]! < path) low = middle + 1
    else high = middle
  }
  return low
}

const stemIndexes = new WeakMap<readonly string[], Map<string, string[]>>()

function byStem(paths: readonly string[]): Map<string, string[]> {
  let index = stemIndexes.get(paths)
  if (index) return index
  stemIndexes.set(paths, (index = new Map()))
  for (const path of paths) if (!index.get(stemOf(path))?.push(path)) index.set(stemOf(path), [path])
  return index
}

/** The files of one moment. It shares all but the latest changes with the moments before, so a change costs little. */
export class Contents {
  #paths?: readonly string[]

  private constructor(
    /** Shared, and in the order of its paths. */
    readonly settled: ReadonlyMap<string, ProjectFile>,
    private readonly settledPaths: readonly string[],
    /** What has changed since. A deleted path has no file. */
    readonly recent: ReadonlyMap<string, ProjectFile | undefined>,
  ) {}

  static of(sortedFiles: readonly ProjectFile[]): Contents {
    const settled = new Map<string, ProjectFile>()
    for (const file of sortedFiles) settled.set(file.path, file)
    return new Contents(settled, [...settled.keys()], new Map())
  }

  get(path: string): ProjectFile | undefined {
    return this.recent.has(path) ? this.recent.get(path) : this.settled.get(path)
  }

  has(path: string): boolean {
    return this.get(path) !== undefined
  }

  /** Sorted. */
  get paths(): readonly string[] {
    return (this.#paths ??= this.pathsStartingWith(''))
  }

  /** Sorted. It does not look at the other paths. */
  pathsStartingWith(prefix: string): string[] {
    const { settled, settledPaths, recent } = this
    const paths = settledPaths.slice(lowerBound(settledPaths, prefix), lowerBound(settledPaths, `${prefix}\uffff`))
    for (const [path, file] of recent) {
      if (!path.startsWith(prefix) || settled.has(path) === (file !== undefined)) continue
      if (file) paths.splice(lowerBound(paths, path), 0, path)
      else paths.splice(lowerBound(paths, path), 1)
    }
    return paths
  }

  /** Sorted. */
  pathsWithStems(stems: ReadonlySet<string>): string[] {
    const index = byStem(this.settledPaths)
    const settled = [...stems].flatMap((stem) => index.get(stem) ?? [])
    const recent = [...this.recent.keys()].filter((path) => !this.settled.has(path) && stems.has(stemOf(path)))
    return [...settled, ...recent].filter((path) => this.has(path)).sort()
  }

  hasPathStartingWith(prefix: string): boolean {
    const { settledPaths, recent } = this
    for (let index = lowerBound(settledPaths, prefix); settledPaths[index]?.startsWith(prefix); index++) {
      if (this.has(settledPaths[index]!)) return true
    }
    return [...recent].some(([path, file]) => file && path.startsWith(prefix))
  }

  with(changes: ReadonlyMap<string, ProjectFile | undefined>): Contents {
    const recent = new Map(this.recent)
    for (const [path, file] of changes) recent.set(path, file)
    const next = new Contents(this.settled, this.settledPaths, recent)
    return recent.size > MAX_RECENT ? Contents.of(next.paths.map((path) => next.get(path)!)) : next
  }
}

// What a path or a glob must become, so that it still covers the code that it covered.
import picomatch from 'picomatch'
import type { Project } from '../../../lib/project/model.js'

export interface Update {
  /** Whether the pattern still matches a file, and so stays. */
  isKept: boolean
  /** The patterns for the new files. Undefined if there is no short list that covers exactly those. */
  added?: string[]
  /** The new files, for a message. */
  files: string[]
}

/** More paths than this in the place of one pattern would be a list to keep by hand. */
const MAX_PATHS = 3

const PAGES = /^((?:src\/)?)(pages|\{[^{}]*\bpages\b[^{}]*\})(\/.*)?$/

export const namesPages = (pattern: string): boolean => PAGES.test(pattern)

/** Most tools take a folder for all that is in it, and `[id]` is more likely a name than a character class. */
function matcherOf(pattern: string): (path: string) => boolean {
  const bare = pattern.replace(/\/$/, '')
  const isMatch = picomatch([bare, `${bare}/**`], { dot: true })
  return (path) => path === bare || path.startsWith(`${bare}/`) || isMatch(path)
}

/** The same glob for `app/`, where each page is in a folder of its own, perhaps below a route group. */
function twinsOf(pattern: string): string[] {
  const [, root, folders = '', rest = ''] = PAGES.exec(pattern)!
  const tail = rest.replace(/(?<!\*\*)\/\*{1,2}\.([^/]+)$/, '/**/*.$1').replace(/(?<!\*\*)\/\*$/, '/**')
  const head = folders.startsWith('{') ? folders.replace(/\bpages\b/, 'app,pages') : 'app'
  return [`${root}${head}${tail}`, ...(/^\/[^*]/.test(tail) ? [`${root}${head}/**${tail}`] : [])]
}

/** The files of an app before and after a run. */
export class Moves {
  constructor(
    private readonly before: Project,
    readonly after: Project,
    /** By each new file, the one that it stems from. */
    private readonly origins: ReadonlyMap<string, string>,
  ) {}

  /** Undefined if the pattern covers as much as it did. With `picks`, only some of the new files count. */
  updateOf(pattern: string, picks: (path: string) => boolean = () => true): Update | undefined {
    if (!namesPages(pattern)) return undefined
    const matches = matcherOf(pattern)
    const heirs = [...this.origins].filter(([path]) => picks(path) && !matches(path))
    const files = heirs.filter(([, origin]) => matches(origin)).map(([path]) => path)
    if (files.length === 0) return undefined

    const isForAll = !/^\/[^*]/.test(PAGES.exec(pattern)![3] ?? '')
    const others = isForAll
      ? []
      : this.after
          .filesStartingWith(`${this.after.sourceRoot}app/`)
          .filter((path) => picks(path) && !files.includes(path))
    const isFile = this.before.has(pattern)
    const twin = twinsOf(pattern).find((candidate) => {
      const covers = matcherOf(candidate)
      return !isFile && (isForAll ? files.some(covers) : files.every(covers)) && !others.some(covers)
    })
    const isKept = this.after.files.some(matches) && !twin?.includes('app,pages')
    return { isKept, files, added: twin ? [twin] : files.length <= MAX_PATHS ? files : undefined }
  }
}

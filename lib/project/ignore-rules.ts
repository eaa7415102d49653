import { join } from 'node:path'
import ignore, { type Ignore } from 'ignore'
import type { Checkout } from './checkout.js'
import type { Place } from './model.js'
import { folderOf, foldersAbove, inFolder } from './paths.js'

/** One ignore file. A path of the app becomes relative to it by losing `strip` characters and gaining `prefix`. */
interface RuleFile {
  /** Relative to the app for a `.gitignore`. The exclude files, which are personal, have none. */
  path?: string
  text: string
  rules: Ignore
  prefix: string
  strip: number
}

/** One line of a `.gitignore`. */
export interface IgnoreLine extends Place {
  pattern: string
  /** Whether this line matches a path of the app, and no other takes that back. */
  ignores: (path: string) => boolean
}

/** Takes a path that is absolute, or relative to the app. Git, too, goes on without a file that it cannot read. */
type ReadFile = (path: string) => string | undefined

/** The last file with an opinion decides. */
function isIgnoredBy(files: RuleFile[], path: string): boolean {
  for (const { rules, prefix, strip } of files.toReversed()) {
    const { ignored, unignored } = rules.test(prefix + path.slice(strip))
    if (ignored || unignored) return ignored
  }
  return false
}

/**
 * What git ignores in the app's folder, by the files and settings that git names. A run asks about thousands of
 * paths, one at a time, so they are matched here. Git itself is asked about all changed paths before they are written.
 */
export class IgnoreRules {
  #byFolder = new Map<string, RuleFile[]>()

  constructor(
    private readonly read: ReadFile,
    private readonly checkout?: Checkout,
  ) {
    this.#byFolder.set('', [...(checkout ? this.#rulesAbove(checkout) : []), ...this.#gitignoreIn('')])
  }

  #parse(text: string): Ignore {
    return ignore({ ignorecase: this.checkout?.ignoresCase ?? false, allowRelativePaths: true }).add(text)
  }

  #ruleFile(location: string, place: Pick<RuleFile, 'path' | 'prefix' | 'strip'>): RuleFile[] {
    const text = this.read(location)
    if (text === undefined) return []
    return [{ ...place, text, rules: this.#parse(text) }]
  }

  #gitignoreIn(folder: string): RuleFile[] {
    const path = inFolder(folder, '.gitignore')
    return this.#ruleFile(path, { path, prefix: '', strip: folder ? folder.length + 1 : 0 })
  }

  #rulesAbove({ top, prefix, excludeFiles, tracked }: Checkout): RuleFile[] {
    const parts = prefix.split('/').filter(Boolean)
    const files = [
      ...excludeFiles.flatMap((file) => this.#ruleFile(file, { prefix, strip: 0 })),
      ...parts.flatMap((_, depth) =>
        this.#ruleFile(join(top, ...parts.slice(0, depth), '.gitignore'), {
          path: `${'../'.repeat(parts.length - depth)}.gitignore`,
          prefix: `${parts.slice(depth).join('/')}/`,
          strip: 0,
        }),
      ),
    ]
    // An app in an ignored folder, such as a scratch copy, is no part of that repository.
    return parts.length > 0 && tracked.size === 0 && isIgnoredBy(files, '') ? [] : files
  }

  #filesFor(folder: string): RuleFile[] {
    let files = this.#byFolder.get(folder)
    if (!files)
      this.#byFolder.set(folder, (files = [...this.#filesFor(folderOf(folder)), ...this.#gitignoreIn(folder)]))
    return files
  }

  matches(path: string, isFolder: boolean): boolean {
    return isIgnoredBy(this.#filesFor(folderOf(path)), isFolder ? `${path}/` : path)
  }

  /** Git ignores nothing that it tracks. */
  ignores(path: string, isFolder: boolean): boolean {
    return !this.checkout?.tracked.has(path) && this.matches(path, isFolder)
  }

  /** Whether git would ignore a new file there, by a rule for the file or for a folder above it. */
  wouldIgnore(path: string): boolean {
    return foldersAbove(path).some((folder) => this.matches(folder, true)) || this.matches(path, false)
  }

  /** The lines that ignore something, of each `.gitignore` that has been read. */
  get lines(): IgnoreLine[] {
    return [...new Set([...this.#byFolder.values()].flat())].flatMap((ruleFile) =>
      ruleFile.text.split('\n').flatMap((text, index): IgnoreLine[] => {
        const pattern = text.trim()
        if (ruleFile.path === undefined || !/^[^#!]/.test(pattern)) return []
        const ignores = (path: string): boolean =>
          isIgnoredBy([{ ...ruleFile, rules: this.#parse(pattern) }], path) && this.wouldIgnore(path)
        return [{ file: ruleFile.path, line: index + 1, pattern, ignores }]
      }),
    )
  }
}

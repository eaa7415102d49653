import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import ignore, { type Ignore } from 'ignore'
import { folderOf, foldersAbove } from './paths.js'

/** One ignore file. A path of the app becomes relative to it by losing `strip` characters and gaining `prefix`. */
interface RuleFile {
  rules: Ignore
  prefix: string
  strip: number
}

function readRules(file: string, prefix: string, strip: number): RuleFile[] {
  if (!existsSync(file)) return []
  try {
    const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(readFileSync(file, 'utf8'))
    return [{ rules, prefix, strip }]
  } catch {
    // Git, too, goes on without an ignore file that it cannot read.
    return []
  }
}

/** The last file with an opinion decides. */
function isIgnoredBy(files: RuleFile[], path: string): boolean {
  for (const { rules, prefix, strip } of files.toReversed()) {
    const { ignored, unignored } = rules.test(prefix + path.slice(strip))
    if (ignored || unignored) return ignored
  }
  return false
}

function findRepository(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder
  return dirname(folder) === folder ? undefined : findRepository(dirname(folder))
}

function rulesAbove(root: string, repository: string): RuleFile[] {
  const parts = relative(repository, root).split(sep).filter(Boolean)
  const prefixFrom = (depth: number): string => parts.slice(depth).reduce((path, part) => `${path}${part}/`, '')
  const files = [
    ...readRules(join(repository, '.git/info/exclude'), prefixFrom(0), 0),
    ...parts.flatMap((_, depth) =>
      readRules(join(repository, ...parts.slice(0, depth), '.gitignore'), prefixFrom(depth), 0),
    ),
  ]
  // An app in an ignored folder, such as a scratch copy, is no part of that repository.
  return parts.length > 0 && isIgnoredBy(files, '') ? [] : files
}

/** Git ignores no file that it tracks. This lists those that a rule matches, and the folders above them. */
function trackedDespiteRules(root: string): Set<string> {
  const args = ['-c', 'core.fsmonitor=false', 'ls-files', '-z', '--cached', '--ignored', '--exclude-standard']
  const { status, stdout } = spawnSync('git', args, { cwd: root, encoding: 'utf8', maxBuffer: Infinity })
  const files = status === 0 ? stdout.split('\0').filter(Boolean) : []
  return new Set(files.flatMap((file) => [...foldersAbove(file), file]))
}

/** What git ignores in the app's folder. */
export class IgnoreRules {
  #byFolder = new Map<string, RuleFile[]>()
  #repository: string | undefined
  #tracked?: Set<string>

  constructor(private readonly root: string) {
    this.#repository = findRepository(root)
    const above = this.#repository ? rulesAbove(root, this.#repository) : []
    this.#byFolder.set('', [...above, ...readRules(join(root, '.gitignore'), '', 0)])
  }

  #filesFor(folder: string): RuleFile[] {
    let files = this.#byFolder.get(folder)
    if (!files) {
      const own = readRules(join(this.root, folder, '.gitignore'), '', folder.length + 1)
      files = [...this.#filesFor(folderOf(folder)), ...own]
      this.#byFolder.set(folder, files)
    }
    return files
  }

  matches(path: string, isFolder: boolean): boolean {
    return isIgnoredBy(this.#filesFor(folderOf(path)), isFolder ? `${path}/` : path)
  }

  ignores(path: string, isFolder: boolean): boolean {
    if (!this.matches(path, isFolder)) return false
    return !this.#repository || !(this.#tracked ??= trackedDespiteRules(this.root)).has(path)
  }
}

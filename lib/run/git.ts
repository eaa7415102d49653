import { spawnSync } from 'node:child_process'
import { resolve } from 'node:path'

/** The git repository around an app. */
export interface Repository {
  /** The way from its top to the app: '' or 'apps/web/'. */
  prefix: string
  /** The folders between the two, nearest first, the top included. */
  foldersAbove: string[]
}

/** Undefined if git fails or is not installed. */
function git(cwd: string, ...args: string[]): string | undefined {
  // A repository's fsmonitor setting names a program, and looking at an app must not run one.
  const options = ['--no-optional-locks', '-c', 'core.fsmonitor=false']
  const { status, stdout } = spawnSync('git', [...options, ...args], { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 })
  return status === 0 ? stdout : undefined
}

export function findRepository(root: string): Repository | undefined {
  const prefix = git(root, 'rev-parse', '--show-prefix')?.replace(/\r?\n$/, '')
  if (prefix === undefined) return undefined
  const depth = prefix.split('/').length - 1
  return { prefix, foldersAbove: Array.from({ length: depth }, (_, index) => resolve(root, '../'.repeat(index + 1))) }
}

/** The changed and untracked paths in the app's folder. Undefined if git does not look after that folder. */
export function uncommittedPaths(root: string, { prefix }: Repository): string[] | undefined {
  const status = git(root, 'status', '--porcelain', '-z', '--no-renames', '--untracked-files=normal', '--', '.')
  // An ignored folder is always clean, and git could not undo a thing in it.
  if (status === undefined || (status === '' && !git(root, 'ls-files', '--', '.'))) return undefined
  return status
    .split('\0')
    .filter(Boolean)
    .map((entry) => entry.slice('XY '.length + prefix.length) || '.')
}

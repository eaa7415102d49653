import { resolve } from 'node:path'
import type { Checkout } from '../project/checkout.js'
import { entriesIn, git } from '../project/git.js'

/** The folders between the app and the top of its repository, nearest first, the top included. */
export function foldersAboveApp(root: string, { prefix }: Checkout): string[] {
  const depth = prefix.split('/').length - 1
  return Array.from({ length: depth }, (_, index) => resolve(root, '../'.repeat(index + 1)))
}

/** The changed and untracked paths in the app's folder. Undefined if git does not look after that folder. */
export function uncommittedPaths(root: string, { prefix, tracked }: Checkout): string[] | undefined {
  const status = git(root, ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=normal', '--', '.'])
  // An ignored folder is always clean, and git could not undo a thing in it.
  if (status === '' && tracked.size === 0) return undefined
  return entriesIn(status).map((entry) => entry.slice('XY '.length + prefix.length) || '.')
}

/** Those of the paths that git ignores, each with its rule: `.gitignore:3:lib/`. They need not exist. */
export function findIgnored(root: string, paths: readonly string[]): { path: string; rule: string }[] {
  // Without `./`, git reads a colon at the start of a path as the start of an option.
  const input = paths.map((path) => `./${path}\0`).join('')
  const fields = entriesIn(git(root, ['check-ignore', '-z', '--verbose', '--stdin'], input))
  const found: { path: string; rule: string }[] = []
  while (fields.length > 0) {
    const [source, line, pattern, path] = fields.splice(0, 4) as [string, string, string, string]
    if (!pattern.startsWith('!')) found.push({ path: path.slice('./'.length), rule: `${source}:${line}:${pattern}` })
  }
  return found
}

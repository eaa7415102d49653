import { join } from 'node:path'
import type { Checkout } from '../project/checkout.js'
import { readIfThere } from '../project/disk.js'
import { entriesIn, git } from '../project/git.js'

/** A file at the top of the repository, or in one of the dot folders there. `path` starts at the app: `../../Dockerfile`. */
export interface FileAbove {
  path: string
  text: string
  /** The way from the top to the app: `apps/web/`. */
  prefix: string
}

/** What git knows of the files in and above the app. */
export interface Repository {
  isTracked(path: string): boolean
  /** Those that are tracked, and whose path from the top is wanted. */
  filesAbove(isWanted: (path: string) => boolean): FileAbove[]
}

/** Undefined if git does not look after the app. */
export function repositoryOf(checkout: Checkout | undefined): Repository | undefined {
  if (!checkout || checkout.tracked.size === 0) return undefined
  const { top, prefix, tracked } = checkout
  const up = '../'.repeat(prefix.split('/').length - 1)
  return {
    isTracked: (path) => tracked.has(path),
    filesAbove: (isWanted) =>
      (prefix ? entriesIn(git(top, ['ls-files', '-z', '--', ':(glob)*', ':(glob).*/**'])) : [])
        .filter((path) => isWanted(path) && !path.startsWith(prefix))
        .map((path) => ({ path: up + path, text: readIfThere(join(top, path)) ?? '', prefix })),
  }
}

import { createHash } from 'node:crypto'
import { existsSync, lstatSync, mkdirSync, readFileSync, renameSync, rmdirSync, rmSync, unlinkSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'

/** Holds the new files, the originals and the journal while a write is under way. Only a hard kill leaves it behind. */
export const WORK_FOLDER = '.pages-to-app'

/** One path of a write, with digests of its content on both sides. A side on which it does not exist has none. */
export interface JournalEntry {
  path: string
  before?: string
  after?: string
}

export const journalPath = (root: string): string => join(root, WORK_FOLDER, 'journal.json')
export const backupPath = (root: string, path: string): string => join(root, WORK_FOLDER, 'originals', path)

export const digestOf = (bytes: Uint8Array | undefined): string | undefined =>
  bytes && createHash('sha256').update(bytes).digest('hex')

export const digestOnDisk = (file: string): string | undefined =>
  existsSync(file) ? digestOf(readFileSync(file)) : undefined

/** The first link on the way from the app's folder to a path, the path itself included. */
export function linkOnPath(root: string, path: string): string | undefined {
  const parts = path.split('/')
  return parts
    .map((_, index) => parts.slice(0, index + 1).join('/'))
    .find((start) => lstatSync(join(root, start), { throwIfNoEntry: false })?.isSymbolicLink())
}

export function removeEmptyFolders(root: string, removedPath: string): void {
  try {
    for (let folder = posix.dirname(removedPath); folder !== '.'; folder = posix.dirname(folder)) {
      if (existsSync(join(root, folder))) rmdirSync(join(root, folder))
    }
  } catch {
    // The first folder that still holds something ends the climb.
  }
}

/** The journal goes first: without it, what is left of the folder means nothing. */
export function removeWorkFolder(root: string): void {
  rmSync(journalPath(root), { force: true })
  rmSync(join(root, WORK_FOLDER), { recursive: true, force: true })
}

function restore(root: string, { path, before, after }: JournalEntry): boolean {
  const file = join(root, path)
  try {
    if (path.split(/[\\/]/).includes('..') || linkOnPath(root, path)) return false
    const current = digestOnDisk(file)
    // Someone has edited it since.
    if (current !== before && current !== after) return false
    if (before === undefined) {
      if (current !== undefined) unlinkSync(file)
      removeEmptyFolders(root, path)
    } else if (current !== before) {
      mkdirSync(dirname(file), { recursive: true })
      renameSync(backupPath(root, path), file)
    }
    return true
  } catch {
    return false
  }
}

/** Puts back what a write replaced, and returns the paths for which it could not. Their originals are kept. */
export function undo(root: string, entries: readonly JournalEntry[]): string[] {
  const stuck = entries.toReversed().filter((entry) => !restore(root, entry))
  if (stuck.length === 0) removeWorkFolder(root)
  return stuck.map(({ path }) => path)
}

export const wasWriteCutShort = (root: string): boolean =>
  lstatSync(join(root, WORK_FOLDER), { throwIfNoEntry: false })?.isDirectory() ?? false

/** Undoes the write of a run that was killed. With no journal, it had changed nothing yet or had finished. */
export function undoKilledWrite(root: string): string[] {
  const journal = existsSync(journalPath(root)) ? readFileSync(journalPath(root), 'utf8') : '[]'
  return undo(root, JSON.parse(journal) as JournalEntry[])
}

export const describeStuck = (paths: string[]): string =>
  `These files could not be put back: ${paths.join(', ')}. ` +
  `The originals are in ${WORK_FOLDER}/originals. Restore what you need, then delete ${WORK_FOLDER}.`

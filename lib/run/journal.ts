import { createHash } from 'node:crypto'
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  unlinkSync,
} from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { asOnlyWriter, isClaim, WORK_FOLDER } from './writers.js'

export { WORK_FOLDER }

const BY_HAND = `The originals are in ${WORK_FOLDER}/originals. Restore what you need, then delete ${WORK_FOLDER}.`

/** One path of a write, with digests of its content on both sides. A side on which it does not exist has none. */
export interface JournalEntry {
  path: string
  before?: string
  after?: string
  /** The nearest folder above it that was there before. */
  oldFolder?: string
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

export function removeEmptyFolders(root: string, removedPath: string, kept = '.'): void {
  try {
    for (let folder = posix.dirname(removedPath); folder !== kept && folder !== '.'; folder = posix.dirname(folder)) {
      if (existsSync(join(root, folder))) rmdirSync(join(root, folder))
    }
  } catch {
    // The first folder that still holds something ends the climb.
  }
}

/** What a write has put in the work folder. The claims there are for `asOnlyWriter` to remove, with the folder. */
export const workFiles = (root: string): string[] =>
  readdirSync(join(root, WORK_FOLDER)).filter((name) => !isClaim(name))

/** The journal goes first: without it, what is left of the folder means nothing. */
export function clearWorkFolder(root: string): void {
  rmSync(journalPath(root), { force: true })
  for (const name of workFiles(root)) rmSync(join(root, WORK_FOLDER, name), { recursive: true, force: true })
}

/** Whether the path holds what the write found there or what it put there, and so nobody's later edit. */
function isUntouched(root: string, { path, before, after }: JournalEntry): boolean {
  try {
    if (path.split(/[\\/]/).includes('..') || linkOnPath(root, path)) return false
    return [before, after].includes(digestOnDisk(join(root, path)))
  } catch {
    return false
  }
}

function restore(root: string, entry: JournalEntry): boolean {
  const { path, before, oldFolder } = entry
  const file = join(root, path)
  try {
    if (!isUntouched(root, entry)) return false
    if (before === undefined) {
      if (existsSync(file)) unlinkSync(file)
      removeEmptyFolders(root, path, oldFolder)
    } else if (digestOnDisk(file) !== before) {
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
  if (stuck.length === 0) clearWorkFolder(root)
  return stuck.map(({ path }) => path)
}

export const wasWriteCutShort = (root: string): boolean =>
  existsSync(join(root, WORK_FOLDER)) && lstatSync(join(root, WORK_FOLDER)).isDirectory()

/** With no journal, the write had changed nothing yet or had finished. Undefined for a damaged one. */
function readJournal(root: string): JournalEntry[] | undefined {
  try {
    return existsSync(journalPath(root)) ? (JSON.parse(readFileSync(journalPath(root), 'utf8')) as JournalEntry[]) : []
  } catch {
    return undefined
  }
}

function undoJournal(root: string): string | undefined {
  const entries = readJournal(root)
  if (!entries) return `Its journal cannot be read, so nothing was undone. ${BY_HAND}`
  // An edit may lean on any of the other new files, so none of them goes.
  const edited = entries.filter((entry) => !isUntouched(root, entry)).map(({ path }) => path)
  if (edited.length > 0) return `Nothing was undone, because these changed since: ${edited.join(', ')}. ${BY_HAND}`
  const stuck = undo(root, entries)
  return stuck.length > 0 ? describeStuck(stuck) : undefined
}

/** Undoes the write of a run that was killed. Says why not, if it cannot. */
export const undoKilledWrite = (root: string): string | undefined => asOnlyWriter(root, () => undoJournal(root))

export const describeStuck = (paths: string[]): string =>
  `These files could not be put back: ${paths.join(', ')}. ${BY_HAND}`

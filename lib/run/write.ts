import fs from 'node:fs'
import { dirname, join } from 'node:path'
import { getSystemErrorMap } from 'node:util'
import { foldersAbove } from '../project/paths.js'
import * as journal from './journal.js'
import type { Migration } from './migrate.js'
import { Refusal } from './refusal.js'
import { asOnlyWriter } from './writers.js'

/** A write that did not finish. The message says why, and what state the app is in. */
export class WriteError extends Error {}

interface Operation extends journal.JournalEntry {
  /** None to delete the file. */
  bytes?: Uint8Array
  /** The file whose mode and owner it keeps. */
  predecessor?: string
}

/** Deletions come last, so that at every moment each piece of source is somewhere in the app. */
function planOperations({ before, after, files }: Migration): Operation[] {
  const operation = (path: string, predecessor?: string): Operation => {
    const bytes = after.has(path) ? after.bytes(path) : undefined
    const original = before.has(path) ? before.bytes(path) : undefined
    if (after.has(path) && !bytes) throw new WriteError(`Could not encode ${path}. Nothing was changed.`)
    const oldFolder = foldersAbove(path).findLast((folder) => fs.existsSync(join(before.root, folder)))
    return { path, bytes, predecessor, oldFolder, before: journal.digestOf(original), after: journal.digestOf(bytes) }
  }
  const written = files.filter(({ action }) => action !== 'deleted')
  const removed = files.flatMap(({ path, action, from }) => (action === 'deleted' ? path : (from ?? [])))
  return [
    ...written.map(({ path, action, from }) => operation(path, action === 'modified' ? path : from)),
    ...removed.map((path) => operation(path)),
  ]
}

function assertReplaceable(root: string, { path, before }: Operation): void {
  const file = join(root, path)
  const link = journal.linkOnPath(root, path)
  if (link) throw new Error(`${link === path ? 'it' : link} is a symbolic link`)
  if (journal.digestOnDisk(file) !== before) throw new Error(before ? 'it has changed since it was read' : 'it exists')
  if (before === undefined) return
  // A rename would replace a read-only file without complaint.
  if ((fs.statSync(file).mode & 0o222) === 0) throw new Error('it is read-only')
  fs.accessSync(file, fs.constants.W_OK)
}

function stage(root: string, { path, bytes, before, predecessor }: Operation, staged: string): void {
  if (before !== undefined) {
    const backup = journal.backupPath(root, path)
    fs.mkdirSync(dirname(backup), { recursive: true })
    try {
      fs.linkSync(join(root, path), backup)
    } catch {
      fs.copyFileSync(join(root, path), backup)
    }
  }
  if (!bytes) return
  fs.writeFileSync(staged, bytes, { flush: true })
  if (predecessor === undefined) return
  const { mode, uid, gid } = fs.statSync(join(root, predecessor))
  try {
    fs.chownSync(staged, process.getuid?.() === 0 ? uid : -1, gid)
  } catch {
    // A user can give a file only to a group of their own, and some shared folders let nobody give one away.
  }
  if (fs.statSync(staged).mode !== mode) fs.chmodSync(staged, mode)
}

function commit(root: string, operation: Operation, staged: string): void {
  const file = join(root, operation.path)
  if (!operation.bytes) return fs.unlinkSync(file)
  fs.mkdirSync(dirname(file), { recursive: true })
  fs.renameSync(staged, file)
}

function causeOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException
  return getSystemErrorMap().get(errno)?.[1] ?? message
}

/** Every new file and a link to every original go to the work folder first; then each is renamed into place. */
function carryOut(root: string, operations: Operation[]): void {
  const workFolder = join(root, journal.WORK_FOLDER)
  let current = journal.WORK_FOLDER
  let started: Operation[] | undefined

  function forEach(action: (root: string, operation: Operation, staged: string) => void): void {
    for (const [index, operation] of operations.entries()) {
      current = operation.path
      action(root, operation, join(workFolder, `${index}.new`))
    }
    current = journal.WORK_FOLDER
  }

  try {
    if (journal.workFiles(root).length > 0) throw new Error('another run has left its files there')
    forEach(assertReplaceable)
    const done: Operation[] = (started = [])
    fs.writeFileSync(join(workFolder, '.gitignore'), '*\n')
    forEach(stage)
    const entries = operations.map(({ path, before, after, oldFolder }) => ({ path, before, after, oldFolder }))
    fs.writeFileSync(join(workFolder, 'journal.new'), JSON.stringify(entries), { flush: true })
    fs.renameSync(join(workFolder, 'journal.new'), journal.journalPath(root))
    forEach((_, operation, staged) => {
      assertReplaceable(root, operation)
      done.push(operation)
      commit(root, operation, staged)
    })
  } catch (error) {
    const stuck = started ? journal.undo(root, started) : []
    const state = stuck.length === 0 ? 'Nothing was changed.' : journal.describeStuck(stuck)
    throw new WriteError(`Could not write ${current}: ${causeOf(error)}. ${state}`)
  }
  for (const { path, bytes } of operations) if (!bytes) journal.removeEmptyFolders(root, path)
  try {
    journal.clearWorkFolder(root)
  } catch (error) {
    throw new WriteError(
      `Could not remove ${current}: ${causeOf(error)}. Every change is in place; delete that folder.`,
    )
  }
}

/** Writes all of a migration or none of it. It is synchronous on purpose: a signal handler cannot run in the middle. */
export function writeMigration(migration: Migration): void {
  const { root } = migration.before
  const operations = planOperations(migration)
  if (operations.length === 0) return
  try {
    asOnlyWriter(root, () => carryOut(root, operations))
  } catch (error) {
    if (error instanceof WriteError || error instanceof Refusal) throw error
    throw new WriteError(`Could not write ${journal.WORK_FOLDER}: ${causeOf(error)}. Nothing was changed.`)
  }
}

// A run that writes has a claim in the work folder: an empty file whose name says which process it is.
import { createHash, randomBytes } from 'node:crypto'
import fs from 'node:fs'
import { join } from 'node:path'
import { isRunning, processSpace, startOf } from './processes.js'
import { Refusal } from './refusal.js'

/** Holds the new files, the originals and the journal while a write is under way. Only a hard kill leaves it behind. */
export const WORK_FOLDER = '.pages-to-app'

const CLAIM = /^writer-([1-9]\d*)-(\w+)-(\w+)-\w+$/
const UNKNOWN_START = 'unknown'

/** A write takes seconds. A process that cannot be looked up, as in another container, gets this long. */
const LONGEST_WRITE_MINUTES = 2

export const isClaim = (name: string): boolean => CLAIM.test(name)

const shortDigest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 12)

function startMark(pid: number): string {
  const start = startOf(pid)
  return start === undefined ? UNKNOWN_START : shortDigest(start)
}

/** Whether the process of a claim still runs. Undefined if that cannot be told from here. */
function isAlive(pid: number, start: string, space: string): boolean | undefined {
  if (space !== shortDigest(processSpace())) return undefined
  if (pid === process.pid || !isRunning(pid)) return false
  const now = startMark(pid)
  return [start, now].includes(UNKNOWN_START) ? undefined : now === start
}

const claimsIn = (folder: string): string[] => (fs.existsSync(folder) ? fs.readdirSync(folder).filter(isClaim) : [])

/** Throws a `Refusal` while another run writes to the app. Returns the claims of the runs that have died. */
export function assertNoOtherWriter(root: string, ownClaim?: string): string[] {
  const folder = join(root, WORK_FOLDER)
  const claims = claimsIn(folder).filter((name) => name !== ownClaim)
  for (const name of claims) {
    const [, pid, start, space] = CLAIM.exec(name)!
    const alive = isAlive(Number(pid), start!, space!)
    if (alive) throw new Refusal(`Another run (process ${pid}) is writing to the app. Run again when it has ended.`)
    const claimedAt = fs.statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0
    if (alive === undefined && Date.now() - claimedAt < LONGEST_WRITE_MINUTES * 60_000) {
      const advice = `If it was killed, a run undoes its write after ${LONGEST_WRITE_MINUTES} minutes.`
      throw new Refusal(`Another run (process ${pid}, perhaps on another machine) may be writing to the app. ${advice}`)
    }
  }
  return claims
}

function release(folder: string, ownClaim: string, deadClaims: string[]): void {
  try {
    // While a journal is left for the user, so is everything else that the dead run left.
    const isDone = fs.readdirSync(folder).every(isClaim)
    for (const name of [...(isDone ? deadClaims : []), ownClaim]) fs.rmSync(join(folder, name), { force: true })
    fs.rmdirSync(folder)
  } catch {
    // The folder still holds that journal, or the claim of a run that came since. A later run clears it.
  }
}

/**
 * Runs `action` while no other run writes. Each run makes its claim first and looks for others second,
 * so of two that start together, at least one sees the other and refuses.
 */
export function asOnlyWriter<Result>(root: string, action: () => Result): Result {
  const folder = join(root, WORK_FOLDER)
  const nonce = randomBytes(4).toString('hex')
  const claim = `writer-${process.pid}-${startMark(process.pid)}-${shortDigest(processSpace())}-${nonce}`
  if (fs.lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()) throw new Error('it is a symbolic link')
  fs.mkdirSync(folder, { recursive: true })
  let deadClaims: string[] = []
  try {
    fs.writeFileSync(join(folder, claim), '')
    deadClaims = assertNoOtherWriter(root, claim)
    return action()
  } finally {
    release(folder, claim, deadClaims)
  }
}

// What git remembers of files that a migration has changed or removed. Where git cannot tell, the answer is undefined.
import { spawnSync } from 'node:child_process'

/** A file as a commit has it. */
export interface Revision {
  commit: string
  path: string
  text: string
}

function git(cwd: string, ...args: string[]): string | undefined {
  // A partial clone would otherwise download what it lacks.
  const env = { ...process.env, GIT_NO_LAZY_FETCH: '1' }
  const { status, stdout } = spawnSync('git', args, { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 28 })
  return status === 0 ? stdout : undefined
}

export interface Commit {
  id: string
  /** None for a first commit, or the oldest of a shallow clone, which seems to add every file. */
  parent?: string
}

/** The last commit that added (A) or deleted (D) one of the paths. */
function lastCommitThat(root: string, status: 'A' | 'D', paths: readonly string[]): Commit | undefined {
  // `log.showSignature` would run a program that the repository names.
  const options = ['-1', '--no-show-signature', '--no-follow', '--no-renames', '--full-history', '--format=%h %p']
  const line = git(root, '--literal-pathspecs', 'log', ...options, `--diff-filter=${status}`, '--', ...paths)
  const [id, parent] = line?.trim().split(' ') ?? []
  return id ? { id, parent } : undefined
}

export const commitThatAdded = (root: string, path: string): Commit | undefined => lastCommitThat(root, 'A', [path])

export function revisionAt(root: string, commit: string, path: string): Revision | undefined {
  const text = git(root, 'cat-file', 'blob', `${commit}:./${path}`)
  return text === undefined ? undefined : { commit, path, text }
}

/** Whichever of the paths was deleted last, as it was just before. */
export function lastDeleted(root: string, paths: readonly string[]): Revision | undefined {
  const parent = lastCommitThat(root, 'D', paths)?.parent
  return parent === undefined ? undefined : paths.flatMap((path) => revisionAt(root, parent, path) ?? [])[0]
}

import { spawnSync } from 'node:child_process'

/** Git could not answer. The message is git's own. */
export class GitError extends Error {}

/** Runs git and returns what it prints. Throws a `GitError` if it fails or is not installed. */
export function git(cwd: string, args: readonly string[], input?: string): string {
  // A repository's fsmonitor setting names a program, and looking at an app must not run one.
  const command = ['--no-optional-locks', '-c', 'core.fsmonitor=false', ...args]
  const result = spawnSync('git', command, { cwd, input, encoding: 'utf8', maxBuffer: Infinity })
  const { status, signal, stdout, stderr, error } = result
  // `config` and `check-ignore` exit with 1 to say that they found nothing.
  if (status === 0 || (status === 1 && stderr === '')) return stdout
  if ((error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT') throw new GitError('git is not installed')
  throw new GitError(stderr?.trim() || (error?.message ?? `git ${args[0]} ended with ${signal ?? status}`))
}

/** The entries of what git prints under `-z`. */
export const entriesIn = (output: string): string[] => output.split('\0').slice(0, -1)

// Git follows a file only if a commit moves it with few changes. So `--commit` makes one commit that only moves
// files, and a second with the edits.
import { spawnSync } from 'node:child_process'
import type { Checkout } from '../project/checkout.js'
import { entriesIn, git, GitError } from '../project/git.js'
import { uncommittedPaths } from './git.js'
import type { Migration } from './migrate.js'
import { Refusal } from './refusal.js'

/** The files are migrated, and a commit is missing. The message says how to make it. */
export class CommitError extends Error {}

const UNFINISHED = { MERGE_HEAD: 'merge', CHERRY_PICK_HEAD: 'cherry-pick', REVERT_HEAD: 'revert' }

function obstacleTo(root: string, checkout: Checkout | undefined): string | undefined {
  const changed = checkout && checkout.failure === undefined ? uncommittedPaths(root, checkout) : undefined
  if (!changed) return 'git does not track the app'
  if (changed.length > 0) return `the app has uncommitted changes (${changed[0]}), which would get into the commits`
  const [staged] = entriesIn(git(root, ['diff', '--cached', '--name-only', '-z', '--no-relative']))
  if (staged) return `${staged} is staged, and would get into the commits`
  const isAt = (name: string): boolean => git(root, ['rev-parse', '--quiet', '--verify', name]) !== ''
  const [, unfinished] = Object.entries(UNFINISHED).find(([name]) => isAt(name)) ?? []
  return unfinished && `a ${unfinished} is not finished`
}

/** Throws a `Refusal`, before anything is written, if the commits could not be made or would hold other changes. */
export function assertCanCommit(root: string, checkout: Checkout | undefined): void {
  let obstacle: string | undefined
  try {
    obstacle = obstacleTo(root, checkout)
    // It fails, with advice of its own, if the user has set no name or address.
    if (!obstacle) git(root, ['var', 'GIT_AUTHOR_IDENT'])
  } catch (error) {
    if (!(error instanceof GitError)) throw error
    obstacle = `git says:\n${error.message}`
  }
  if (obstacle) throw new Refusal(`--commit cannot be used: ${obstacle}.\nNothing was written.`)
}

/** A repository that writes `fix: …` often has a hook that accepts nothing else. */
function inHouseStyle(root: string, subject: string): string {
  const subjects = git(root, ['log', '--no-merges', '-20', '--format=%s']).trim().split('\n')
  const typed = subjects.filter((line) => /^[a-z]+(\(.+\))?!?: /.test(line))
  return typed.length * 2 > subjects.length ? `refactor: ${subject[0]!.toLowerCase()}${subject.slice(1)}` : subject
}

/** Stages each file at its new path with its old contents. The working tree is not touched. */
function stageMoves(root: string, prefix: string, moves: ReadonlyMap<string, string>): void {
  const lines = entriesIn(git(root, ['ls-files', '-z', '--stage'])).flatMap((entry) => {
    const [, mode, hash, from] = /^(\d+) (\w+) \d\t(.*)$/s.exec(entry)!
    const to = moves.get(from!)
    return to ? [`0 ${hash}\t${prefix}${from}\0`, `${mode} ${hash}\t${prefix}${to}\0`] : []
  })
  git(root, ['update-index', '-z', '--index-info'], lines.join(''))
}

/** Hooks and signing may ask questions, and what they print must not get into the JSON. */
function commitStaged(root: string, subject: string, body: string): void {
  const args = ['commit', '--quiet', '-m', inHouseStyle(root, subject), '-m', body]
  if (spawnSync('git', args, { cwd: root, stdio: ['inherit', 2, 2] }).status !== 0)
    throw new GitError('git or one of its hooks refused it')
}

function orElse(advice: string, action: () => void): void {
  try {
    action()
  } catch (error) {
    if (!(error instanceof GitError)) throw error
    throw new CommitError(`A commit failed: ${error.message}. The files are migrated.\n${advice}`)
  }
}

/** Commits a migration that is written, and returns the number of commits. It never pushes. */
export function commitMigration({ before: { root }, files }: Migration, { prefix }: Checkout): number {
  const moves = new Map(files.flatMap(({ from, path }) => (from === undefined ? [] : [[from, path] as const])))
  const commitEdits = "`git add -A .` in the app's folder, and `git commit`"
  if (moves.size > 0)
    orElse(
      `The moves are staged, and the app builds only with the edits, so a hook that checks it cannot pass yet. Run \`git commit --no-verify\` if you may, then ${commitEdits} for the edits.`,
      () => {
        stageMoves(root, prefix, moves)
        commitStaged(
          root,
          'Move the pages to app/',
          'Only moves files, so that git can follow them. The app builds again with the next commit.',
        )
      },
    )
  let hasEdits = false
  orElse(`Mend what was reported, then run ${commitEdits}.`, () => {
    git(root, ['update-index', '--add', '--remove', '-z', '--stdin'], files.map(({ path }) => `${path}\0`).join(''))
    hasEdits = git(root, ['diff', '--cached', '--name-only']) !== ''
    if (hasEdits) commitStaged(root, 'Convert the code for the App Router', 'Made by pages-to-app.')
  })
  return Number(moves.size > 0) + Number(hasEdits)
}

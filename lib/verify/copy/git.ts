import { existsSync, realpathSync } from 'node:fs'
import { copyFile, mkdir, writeFile } from 'node:fs/promises'
import { devNull } from 'node:os'
import { join, resolve } from 'node:path'
import { Refusal } from '../../run/refusal.js'
import { startProcess } from '../system/processes.js'

// Each of these would run a program of the repository's, or write into its .git folder.
const SETTINGS = ['core.fsmonitor=false', `core.hooksPath=${devNull}`, 'core.splitIndex=false', 'index.sparse=false']

/** Inside a git hook these point at the user's repository, and would send every command there. */
export const withoutGitLocation = (env: NodeJS.ProcessEnv): NodeJS.ProcessEnv =>
  Object.fromEntries(
    Object.entries(env).filter(([name]) => !/^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|PREFIX)$/.test(name)),
  )

async function git(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}): Promise<string> {
  const running = startProcess('git', {
    args: ['--no-optional-locks', ...SETTINGS.flatMap((setting) => ['-c', setting]), ...args],
    cwd,
    env: { ...withoutGitLocation(process.env), ...env },
  })
  if ((await running.ended) !== 0) throw new Error(`git ${args[0]} failed: ${running.output().trim()}`)
  return running.stdout().replace(/\r?\n$/, '')
}

const entriesOf = (listing: string): string[] => listing.split('\0').filter(Boolean)

export async function findTop(dir: string): Promise<string> {
  try {
    return realpathSync(await git(dir, ['rev-parse', '--show-toplevel']))
  } catch (error) {
    const { message } = error as Error
    if (message.includes('ENOENT')) throw new Refusal('verify needs git, which is not installed.')
    if (!/not a git repository/i.test(message)) throw new Refusal(message)
    throw new Refusal(`${dir} is not in a git repository, so there is no earlier version to compare it with.`)
  }
}

export const findCommit = (top: string, ref: string): Promise<string | undefined> =>
  git(top, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]).catch(() => undefined)

/** `folder` is '' or 'apps/web'. */
export const hasFolder = async (top: string, commit: string, folder: string): Promise<boolean> =>
  (await git(top, ['ls-tree', '--name-only', `${commit}:${folder}`]).catch(() => '')) !== ''

/** Whether the working tree is just this commit. */
export const isUnchanged = async (top: string, commit: string): Promise<boolean> =>
  (await findCommit(top, 'HEAD')) === commit && (await git(top, ['status', '--porcelain', '-unormal'])) === ''

/** The ignored files, and the folders that hold nothing else, in submodules too. */
export async function ignoredPaths(top: string): Promise<string[]> {
  const listing = await git(top, ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'])
  const paths = entriesOf(listing).map((path) => path.replace(/\/$/, ''))
  if (!existsSync(join(top, '.gitmodules'))) return paths
  for (const { path } of submodulesIn(top, await stagedEntries(top))) {
    paths.push(...(await ignoredPaths(join(top, path))).map((inner) => `${path}/${inner}`))
  }
  return paths
}

interface Staged {
  mode: string
  id: string
  path: string
}

async function stagedEntries(top: string, env?: NodeJS.ProcessEnv): Promise<Staged[]> {
  return entriesOf(await git(top, ['ls-files', '-z', '--stage'], env)).map((entry) => {
    const [mode = '', id = ''] = entry.split(' ')
    return { mode, id, path: entry.slice(entry.indexOf('\t') + 1) }
  })
}

const submodulesIn = (top: string, entries: Staged[]): Staged[] =>
  entries.filter(({ mode, path }) => mode === '160000' && existsSync(join(top, path, '.git')))

/** Gives a copy a repository of its own that borrows the history, for a build that asks git for a date or a hash. */
export async function lendHistory(top: string, commit: string, copy: string): Promise<void> {
  const common = resolve(top, await git(top, ['rev-parse', '--git-common-dir']))
  const own = join(copy, '.git')
  await mkdir(copy, { recursive: true })
  await git(copy, ['init', '--quiet', '--template=', ...(commit.length > 40 ? ['--object-format=sha256'] : [])], {
    GIT_DEFAULT_REF_FORMAT: 'files',
  })
  await writeFile(join(own, 'objects/info/alternates'), `${join(common, 'objects')}\n`)
  if (existsSync(join(common, 'shallow'))) await copyFile(join(common, 'shallow'), join(own, 'shallow'))
  const refs = await git(top, ['for-each-ref', '--format=%(objectname) %(refname)', 'refs/tags', 'refs/heads'])
  await writeFile(join(own, 'packed-refs'), refs && `${refs}\n`)
  await writeFile(join(own, 'HEAD'), `${commit}\n`)
  await git(top, ['read-tree', commit], { GIT_INDEX_FILE: join(own, 'index') })
}

/**
 * Writes a commit's files into `copy`, and resolves with the symbolic links among them.
 * `git worktree` would write to the repository, and `git archive` obeys `export-ignore`.
 */
export async function checkOut(top: string, commit: string, copy: string): Promise<string[]> {
  await lendHistory(top, commit, copy)
  const env = { GIT_INDEX_FILE: join(copy, '.git/index') }
  // Committed packages and builds give way to the installed ones.
  const generated = ['node_modules', '.next'].flatMap((name) => [`:(glob)**/${name}`, `:(glob)**/${name}/**`])
  await git(copy, ['rm', '--cached', '-rqf', '--ignore-unmatch', '--', ...generated])
  await git(top, ['checkout-index', '--all', '--force', `--prefix=${copy}/`], env)
  const entries = await stagedEntries(top, env)
  const links = entries.filter(({ mode }) => mode === '120000').map(({ path }) => path)
  for (const { id, path } of submodulesIn(top, entries)) {
    links.push(...(await checkOut(join(top, path), id, join(copy, path))).map((inner) => `${path}/${inner}`))
  }
  return links
}

import { existsSync, lstatSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { entriesIn, git, GitError } from './git.js'
import { foldersAbove } from './paths.js'

/** What git says of the app's folder. The lists hold paths relative to that folder. */
export interface Checkout {
  /** The absolute path of the repository's top. */
  top: string
  /** The way from the top to the app: '' or 'apps/web/'. */
  prefix: string
  /** The user's global ignore file and the repository's `info/exclude`, as absolute paths. */
  excludeFiles: string[]
  ignoresCase: boolean
  /** The app's tracked files, and the folders above them. */
  tracked: ReadonlySet<string>
  submodules: ReadonlySet<string>
  /** The files that a sparse checkout leaves out, in the whole repository. */
  hidden: string[]
  /** Why git could not answer. The rest is then only what the folders show. */
  failure?: string
}

const SUBMODULE_MODE = '160000'

const withoutLineEnd = (output: string): string => output.replace(/\r?\n$/, '')

function askGit(root: string): Checkout {
  const revParse = (...args: string[]): string => withoutLineEnd(git(root, ['rev-parse', ...args]))
  const setting = (type: string, name: string): string => withoutLineEnd(git(root, ['config', type, '--get', name]))
  const top = resolve(revParse('--show-toplevel'))
  const globalIgnore =
    setting('--path', 'core.excludesFile') ||
    join(process.env.XDG_CONFIG_HOME || join(homedir(), '.config'), 'git/ignore')

  const scope = setting('--bool', 'core.sparseCheckout') === 'true' ? ':/' : '.'
  // An entry reads `H 100644 <hash> 0\tpages/a.js`, with `S` for a file that git does not expect on disk.
  const index = entriesIn(git(root, ['ls-files', '-z', '-t', '--stage', '--', scope])).map((entry) => {
    const [tag, mode] = entry.split(' ', 2)
    return { tag, mode, path: entry.slice(entry.indexOf('\t') + 1) }
  })
  const inApp = index.filter(({ path }) => !path.startsWith('../'))
  // People also set that flag by hand, on a file that is there, to keep a local edit out of their commits.
  const isHidden = ({ tag, path }: (typeof index)[number]): boolean =>
    tag === 'S' && !lstatSync(join(root, path), { throwIfNoEntry: false })
  return {
    top,
    prefix: revParse('--show-prefix'),
    excludeFiles: [resolve(top, globalIgnore), resolve(root, revParse('--git-path', 'info/exclude'))],
    ignoresCase: setting('--bool', 'core.ignoreCase') === 'true',
    tracked: new Set(inApp.flatMap(({ path }) => [...foldersAbove(path), path])),
    submodules: new Set(inApp.filter(({ mode }) => mode === SUBMODULE_MODE).map(({ path }) => path)),
    hidden: index.filter(isHidden).map(({ path }) => path),
  }
}

function findTop(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder
  return dirname(folder) === folder ? undefined : findTop(dirname(folder))
}

function withoutGit(root: string, top: string, failure: string): Checkout {
  const prefix = top === root ? '' : `${relative(top, root).replaceAll(sep, '/')}/`
  const excludeFiles = [join(top, '.git/info/exclude')]
  return {
    top,
    prefix,
    excludeFiles,
    ignoresCase: false,
    tracked: new Set(),
    submodules: new Set(),
    hidden: [],
    failure,
  }
}

/** Undefined if the app is in no repository. */
export function readCheckout(root: string): Checkout | undefined {
  try {
    return askGit(root)
  } catch (error) {
    if (!(error instanceof GitError)) throw error
    const top = findTop(root)
    return top === undefined ? undefined : withoutGit(root, top, error.message)
  }
}

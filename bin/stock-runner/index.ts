// `router`, `query` and `events` under `jscodeshift -t`. They change an app as a whole: a page imports a helper that
// must be written, and that `_app` must connect. So the files are gathered, and the app is migrated as by the command.
import { extname, join, relative } from 'node:path'
import type { API, FileInfo, Options } from 'jscodeshift'
import { CATALOGUE } from '../../lib/findings/catalogue.js'
import { loadProject } from '../../lib/project/load.js'
import { printable } from '../../lib/report/display.js'
import { foldersAboveApp } from '../../lib/run/git.js'
import { wasWriteCutShort } from '../../lib/run/journal.js'
import { migrate, type Migration } from '../../lib/run/migrate.js'
import { assertNothingIgnored, oldNextFinding } from '../../lib/run/preconditions.js'
import { Refusal } from '../../lib/run/refusal.js'
import { writeMigration } from '../../lib/run/write.js'
import { STEPS } from '../../transforms/index.js'
import { addHelpers } from '../../transforms/shared/helpers/install.js'
import { groupByApp } from './apps.js'
import { gathering, isSoleWorker } from './gather.js'

const NAMES = ['router', 'query', 'events']
const MAX_NAMED_FILES = 3

/** One call of the transform. */
interface GivenFile {
  path: string
  api: API
  options: Options
}

/** What the runner is to hear of a file: its new text, or an error. For any other file it hears "skipped". */
type Answers = Map<GivenFile, string | Error>

/** The runner prints the stack of an error, which would bury the advice. */
const withoutStack = (message: string): Error => Object.assign(new Error(printable(message)), { stack: '' })

/** The entry's own transform, and those of `--with=query,events`. */
function selectionOf(name: string, options: Options): Set<string> {
  const others = options.with === undefined ? [] : String(options.with).split(',')
  const unknown = others.find((other) => !NAMES.includes(other))
  if (unknown !== undefined) throw new Refusal(`--with takes ${NAMES.join(', ')}, and not "${unknown}".`)
  return new Set([name, ...others])
}

function assertAllGiven({ before, files }: Migration, given: ReadonlyMap<string, GivenFile>): void {
  const missing = files.map(({ path, from = path }) => from).filter((path) => before.has(path) && !given.has(path))
  if (missing.length === 0) return
  const more = missing.length > MAX_NAMED_FILES ? ` and ${missing.length - MAX_NAMED_FILES} more` : ''
  const extensions = new Set(['js', 'jsx', 'ts', 'tsx', ...missing.map((path) => extname(path).slice(1))])
  throw new Refusal(
    `The app changes as a whole, and the runner was not given ${missing.slice(0, MAX_NAMED_FILES).join(', ')}${more}. ` +
      `Give it the app's folder: --extensions=${[...extensions].join()} ${relative('.', before.root) || '.'}`,
  )
}

async function migrateApp(
  root: string,
  given: ReadonlyMap<string, GivenFile>,
  selected: ReadonlySet<string>,
  { dry, force }: Options,
): Promise<Migration> {
  if (wasWriteCutShort(root))
    throw new Refusal('Another run is writing to the app, or was killed while it did. `pages-to-app` settles that.')
  const { project, findings, checkout } = loadProject(root)
  const old = oldNextFinding(project)
  if (old && !dry && !force) {
    const { meaning, fix } = CATALOGUE[old.code]
    throw new Refusal(`${old.message} ${meaning} ${fix} Or write anyway with --force=true.`)
  }
  const migration = await migrate(project, {
    steps: STEPS,
    addHelpers,
    selected,
    findings: findings.concat(old ?? []),
    foldersAbove: checkout && foldersAboveApp(root, checkout),
  })
  assertAllGiven(migration, given)
  if (!dry) assertNothingIgnored(migration, checkout)
  return migration
}

/** Reports what the runner cannot see, and gives each changed file its text, for the runner to count and print. */
function answer(migration: Migration, given: ReadonlyMap<string, GivenFile>, isDry: boolean, answers: Answers): void {
  const { before, after, files } = migration
  const [first] = given.values()
  // The runner reports only under the name of a file that it gave.
  function report(path: string, message: string): void {
    const file = given.get(path)
    if (file) file.api.report(printable(message))
    else first!.api.report(printable(`(for ${relative('.', join(before.root, path))}) ${message}`))
  }
  for (const { path, action } of files) {
    const file = given.get(path)
    // The runner writes the text once more, as UTF-8.
    if (file && action === 'modified' && after.encodingOf(path) === 'utf8') answers.set(file, after.text(path)!)
    else report(path, `${isDry ? 'would be ' : ''}${action}`)
  }
  for (const { code, file, line, message } of isDry ? migration.findings : migration.findingsAfterWrite) {
    const { severity, fix } = CATALOGUE[code]
    const text = `line ${line}: ${code}: ${message} ${fix}`
    // An error must count as one, and the runner takes a single answer for each file.
    const owner = given.get(file) ?? [...given.values()].find((other) => !answers.has(other))
    if (severity === 'error' && owner && !answers.has(owner)) answers.set(owner, withoutStack(`${file}, ${text}`))
    else report(file, text)
  }
}

async function migrateGiven(name: string, files: GivenFile[]): Promise<Answers> {
  const { options } = files[0]!
  if (!isSoleWorker(options))
    throw new Refusal('The app changes as a whole, so one process must get all of its files. Add --run-in-band.')
  const selected = selectionOf(name, options)
  const apps = groupByApp(files)
  if (apps.size === 0) throw new Refusal("None of the files is in a Next.js app. Give the runner the app's folder.")
  // In a monorepo, no app is written until none has been refused.
  const planned: [Migration, Map<string, GivenFile>][] = []
  for (const [root, given] of apps) planned.push([await migrateApp(root, given, selected, options), given])
  const answers: Answers = new Map()
  for (const [migration, given] of planned) {
    if (!options.dry) writeMigration(migration)
    answer(migration, given, Boolean(options.dry), answers)
  }
  return answers
}

/** The function that `jscodeshift -t` calls. */
export function forStockRunner(
  name: string,
): (file: FileInfo, api: API, options?: Options) => Promise<string | undefined> {
  const answersFor = gathering((files: GivenFile[]) =>
    // A failure is told once, and not for every file.
    migrateGiven(name, files).catch((error: Error): Answers => {
      const state = error instanceof Refusal ? 'Nothing was changed. ' : ''
      return new Map([[files[0]!, withoutStack(state + error.message.replaceAll('\n', ' '))]])
    }),
  )
  return async ({ path }, api, options = {}) => {
    const file = { path, api, options }
    const result = (await answersFor(file)).get(file)
    if (result instanceof Error) throw result
    return result
  }
}

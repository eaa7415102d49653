import { Command, Option } from 'commander'
import type { Mode } from '../lib/report/summary.js'
import { acceptedCodes } from '../lib/run/accepted.js'
import { Refusal } from '../lib/run/refusal.js'
import { selectTransforms } from '../lib/run/selection.js'
import type { Transform } from '../lib/run/step.js'

export interface Request {
  dir: string
  selected: Set<string>
  routeFilters: string[]
  editsOnlyChosen: boolean
  accepted: Set<string>
  mode: Mode
  /** What goes to standard output. */
  output: 'diff' | 'json' | 'nothing'
  /** Where to write the plan. */
  report?: string
  force: boolean
  commit: boolean
}

interface Flags {
  transform?: string[]
  with?: string[]
  skip?: string[]
  routes?: string[]
  only?: string[]
  accept?: string[]
  dryRun?: boolean
  check?: boolean
  json?: boolean
  report?: string
  list?: boolean
  force?: boolean
  commit?: boolean
}

function commaList(value: string, earlier: string[] = []): string[] {
  const items = value.split(',').map((item) => item.trim())
  return [...earlier, ...items.filter(Boolean)]
}

function createProgram(transforms: readonly Transform[], version: string): Command {
  const program = new Command('pages-to-app')
    .description('Migrates a Next.js app from the Pages Router to the App Router.')
    .argument('[dir]', 'the folder of the app, or of a workspace package', '.')
    .option('-t, --transform <names>', 'run only these (comma-separated, repeatable)', commaList)
    .option('--with <names>', 'add opt-in transforms to the defaults', commaList)
    .option('--skip <names>', 'leave these out', commaList)
  if (transforms.some(({ name }) => name === 'routes')) {
    program.addOption(
      new Option('--only <routes>', 'move these, and edit no file that they do not run')
        .argParser(commaList)
        .conflicts('routes'),
    )
    program.option('--routes <routes>', 'move or remount only these: /search, /books/[id], /blog/**', commaList)
    program.option('--accept <codes>', 'move routes despite these blockers, such as redirect-status', commaList)
  }
  return program
    .option('-d, --dry-run', 'print the diff, write nothing')
    .option('--check', 'write nothing; exit 1 if a run would change something, or on drift')
    .option('--json', 'print the report as JSON in place of the diff')
    .option('--report <file>', 'also write the plan as Markdown')
    .addOption(
      new Option('--commit', 'commit the moves, then the edits, so that git can follow each file').conflicts([
        'dryRun',
        'check',
      ]),
    )
    .option('--list', 'list the transforms')
    .option('-f, --force', 'write despite a dirty tree, no git, or an old Next.js')
    .version(version, '-v, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .addHelpText('after', '\nStart with a preview: pages-to-app --dry-run')
    .addHelpText(
      'after',
      'Afterwards, compare the app with its last commit: pages-to-app verify [dir] (see verify --help)',
    )
    .showHelpAfterError('(--help lists the options)')
    .exitOverride()
}

function routeFiltersOf(routes: string[] | undefined, selected: Set<string>): string[] {
  if (!routes && selected.has('remount'))
    throw new Refusal('remount does not run on the whole app. Name its routes, as in --routes /search.')
  if (!routes) return []
  if (!selected.has('routes') && !selected.has('remount'))
    throw new Refusal('--routes needs the routes transform or remount, and this call has neither.')
  return asFilters(routes, '--routes')
}

function asFilters(routes: string[], flag: string): string[] {
  // An empty list would mean every route.
  if (routes.length === 0) throw new Refusal(`${flag} needs at least one route, such as /search.`)
  return routes.map((route) => (route.startsWith('/') ? route : `/${route}`).replace(/(?<=.)\/$/, ''))
}

/** Throws a `CommanderError` after `--help` or a malformed call, and a `Refusal` for a call that makes no sense. */
export function parseArguments(args: string[], transforms: readonly Transform[], version: string): Request | 'list' {
  const program = createProgram(transforms, version).parse(args, { from: 'user' })
  const flags = program.opts<Flags>()
  if (flags.list) return 'list'
  const selected = selectTransforms(transforms, { only: flags.transform, add: flags.with, skip: flags.skip })
  return {
    dir: program.processedArgs[0] as string,
    selected,
    routeFilters: flags.only ? asFilters(flags.only, '--only') : routeFiltersOf(flags.routes, selected),
    accepted: acceptedCodes(flags.accept),
    editsOnlyChosen: Boolean(flags.only),
    mode: flags.check ? 'check' : flags.dryRun ? 'preview' : 'write',
    output: flags.json ? 'json' : flags.dryRun ? 'diff' : 'nothing',
    report: flags.report,
    force: Boolean(flags.force),
    commit: Boolean(flags.commit),
  }
}

export function renderTransformList(transforms: readonly Transform[]): string {
  const width = Math.max(...transforms.map(({ name }) => name.length))
  return transforms
    .map(({ name, summary, isOptIn }) => `${name.padEnd(width)}  ${summary}${isOptIn ? ' (opt-in: --with)' : ''}\n`)
    .join('')
}

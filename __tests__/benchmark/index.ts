import { mkdtempSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { availableParallelism, cpus, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Command as Program, InvalidArgumentError } from 'commander'
import { loadProject } from '../../lib/project/load.js'
import { generateApp, writeApp, type AppShape } from './generate.js'
import { measure, medianOf, type Command, type Measurement } from './measure.js'

interface Options extends AppShape {
  runs: number
  heap?: number
}

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url))

const atLeast = (least: number) => (value: string) => {
  if (!/^\d+$/.test(value) || Number(value) < least)
    throw new InvalidArgumentError(`Give a whole number from ${least} up.`)
  return Number(value)
}

function commandsFor(root: string, paths: readonly string[], { heap }: Options): Command[] {
  const input = paths.map((path) => `${join(root, path)}\n`).join('')
  const limit = heap ? [`--max-old-space-size=${heap}`] : []
  const runner = createRequire(import.meta.url).resolve('jscodeshift/bin/jscodeshift.js')
  const stockFlags = ['--parser=tsx', '--extensions=js,jsx,ts,tsx,mjs,cjs,mts,cts', '--no-babel', '--dry', '--stdin']
  return [
    { name: 'pages-to-app --dry-run', args: [...limit, resolve('dist/bin/pages-to-app.js'), root, '--dry-run'] },
    { name: 'jscodeshift, parse only', args: [runner, '-t', beside('parse-only.cjs'), ...stockFlags], input },
    { name: 'Babel, parse only', args: [beside('babel-parse.js')], input },
  ]
}

function printResults(commands: Command[], results: Measurement[]): void {
  const [ours, stock] = results as [Measurement, Measurement]
  for (const line of ours.stderr.match(/^(Would change|Routes:).*/gm) ?? []) console.log(line)
  const rows = results.map(({ seconds, cpuSeconds, megabytes }, index) => [
    commands[index]!.name,
    {
      'wall (s)': Number(seconds.toFixed(2)),
      ratio: Number((seconds / stock.seconds).toFixed(2)),
      'CPU (s)': Number(cpuSeconds.toFixed(2)),
      'peak (MB)': Math.round(megabytes),
    },
  ])
  console.table(Object.fromEntries(rows))
}

function benchmark(dir: string | undefined, options: Options, scratch: string): void {
  // npm runs a script in the package's folder, wherever it was called.
  const root = dir === undefined ? join(scratch, 'app') : resolve(process.env.INIT_CWD ?? '.', dir)
  if (dir === undefined) writeApp(root, generateApp(options))
  const { project } = loadProject(root)
  const paths = project.sourceFiles
  const megabytes = paths.reduce((sum, path) => sum + project.bytes(path)!.length, 0) / 1e6
  console.log(`Node.js ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}`)
  console.log(`${paths.length} source files, ${megabytes.toFixed(1)} MB, median of ${options.runs}`)

  const commands = commandsFor(root, paths, options)
  // In turn, so that a slow spell of the machine falls on all three.
  const rounds = Array.from({ length: options.runs }, () => commands.map((command) => measure(command, scratch)))
  printResults(
    commands,
    commands.map((_, index) => medianOf(rounds.map((round) => round[index]!))),
  )
}

const program = new Program('npm run bench --')
  .description('Times a dry run against the stock jscodeshift runner and Babel, which only parse the same files.')
  .argument('[dir]', 'a Next.js app; with none, one is generated')
  .option('--routes <count>', 'routes of the generated app, five files each', atLeast(1), 100)
  .option('--held <count>', 'how many of them cannot move', atLeast(0), 0)
  .option('--shared <count>', 'components that every route renders', atLeast(1), 20)
  .option('--runs <count>', 'how often to run each command', atLeast(1), 3)
  .option('--heap <megabytes>', "the dry run's --max-old-space-size", atLeast(1))
  .parse()

const scratch = mkdtempSync(join(tmpdir(), 'pages-to-app-benchmark-'))
try {
  benchmark(program.args[0], program.opts<Options>(), scratch)
} catch (error) {
  console.error((error as Error).message)
  process.exitCode = 1
} finally {
  rmSync(scratch, { recursive: true, force: true })
}

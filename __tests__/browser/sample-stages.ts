// The states of migration in which each sample app must behave as it did.
import { execFile } from 'node:child_process'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { globby } from 'globby'
import { PROJECT_ROOT } from './harness.js'

export interface Stage {
  sample: string
  name: string
  /** The flags of each run of the command, in order. */
  runs: string[][]
  /** Some routes are under app/ and some under pages/, so journeys that cross routes are left out. */
  halfMoved?: true
  /** The build checks the types, as Next.js does for a user. The fixtures' outputs are checked without a build. */
  checksTypes?: true
}

const IN_PLACE = ['-t', 'router,query,events,abort']

export const STAGES: Stage[] = [
  { sample: 'recipes', name: 'rewritten in place', runs: [IN_PLACE] },
  { sample: 'recipes', name: 'moved', runs: [[]], checksTypes: true },
  { sample: 'trails', name: 'half moved', runs: [['--routes', '/logbook/**,/weather']], halfMoved: true },
  { sample: 'trails', name: 'moved in three runs', runs: [IN_PLACE, ['--routes', '/logbook/**'], []] },
]

/** Runs the command once for each list of flags. */
export async function migrate(dir: string, ...runs: string[][]): Promise<void> {
  const command = join(PROJECT_ROOT, 'dist/bin/pages-to-app.js')
  for (const flags of runs) await promisify(execFile)(process.execPath, [command, dir, '--force', ...flags])
}

/** The app's own files that import next/router. The navigation helpers may. */
export async function filesOnPagesRouter(dir: string): Promise<string[]> {
  const files = await globby('**/*.{js,jsx,ts,tsx}', { cwd: dir, ignore: ['**/lib/navigation/**'] })
  const sources = await Promise.all(files.map((file) => readFile(join(dir, file), 'utf8')))
  return files.filter((_, index) => /['"]next\/router['"]/.test(sources[index])).sort()
}

// An app that nobody touched between two runs is never taken for one that changed.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { listFixtures } from './support/fixtures.js'
import { migrateFiles } from './support/migrate.js'
import { PROJECT_ROOT, readTree } from './support/trees.js'

const APPS = join(PROJECT_ROOT, '__testfixtures__/apps')

const samples = [
  ...listFixtures()
    .filter(({ name }) => /^(routes|all)\/(?!earlier-run-)/.test(name))
    .map(({ name, dir }) => ({ name, dir: join(dir, 'input') })),
  ...readdirSync(APPS).map((name) => ({ name: `apps/${name}`, dir: join(APPS, name) })),
]

test.each(samples)('$name: one route, then the rest', { timeout: 60_000 }, async ({ dir }) => {
  const input = readTree(dir)
  // A page that nothing of its own holds back, so that the first run writes a shell wherever one can be written.
  const pages = Object.keys(input).some((path) => path.startsWith('src/pages/')) ? 'src/pages' : 'pages'
  input[`${pages}/spare.jsx`] = 'export default function Spare() {\n  return <p>Spare</p>\n}\n'
  const first = await migrateFiles(input, { routes: ['/spare'] })
  const { findings } = await migrateFiles(first.output)
  expect(findings.filter(({ code }) => /^(shell-drift|page-needs-app|failed-step)$/.test(code))).toEqual([])
})

import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { marked } from 'marked'
import { expect, test } from 'vitest'
import { renderPlan } from '../lib/report/plan.js'
import type { HelperUse } from '../lib/run/helper-uses.js'
import { folderWith, manifest, run } from './support/command.js'
import { migrateFiles } from './support/migrate.js'
import { readTree } from './support/trees.js'

const PAGE = 'export default function Page() {\n  return <p>{url}</p>\n}\n'
const usingConfig = `import { url } from '../lib/api'\n${PAGE}`

const APP = {
  'package.json': manifest(),
  'lib/api.js': "// Settings\nimport getConfig from 'next/config'\nexport const { url } = getConfig()\n",
  'pages/a.js': usingConfig,
  'pages/b.js': usingConfig,
  'pages/amp.js': 'export const config = { amp: true }\nexport default () => null\n',
  'pages/index.js': 'export default function Home() {\n  return null\n}\n',
}

test('a preview writes the plan and nothing else, with the widest blocker first', () => {
  const dir = folderWith(APP)
  const { status, stderr } = run(dir, ['--dry-run', '--report', 'plan.md'])
  const plan = readFileSync(join(dir, 'plan.md'), 'utf8')
  expect(status).toBe(0)
  expect(Object.keys(readTree(dir)).sort()).toEqual([...Object.keys(APP), 'plan.md'].sort())
  expect(plan).toContain('**1 of 4 routes would move**')
  expect(plan).toContain('| `pages-only-import` | 2 | 1 |\n| `unmovable-page` | 1 | 1 |')
  expect(plan).toContain("- `lib/api.js:2` It imports next/config.\n  - `import getConfig from 'next/config'`")
  expect(plan).toContain('Imported through `pages/a.js` → `lib/api.js`')
  expect(plan).toContain('| `/b` | stays | static | `pages-only-import` |')
  expect(stderr).toMatch(/pages-only-import \(1, holds back 2 routes\)[^]*unmovable-page/)
})

test.each(['package.json', 'missing/plan.md'])('--report %s is refused before anything is written', (path) => {
  const dir = folderWith(APP)
  const before = readTree(dir)
  expect(run(dir, ['--force', '--report', path])).toMatchObject({ status: 2, stderr: expect.stringContaining(path) })
  expect(readTree(dir)).toEqual(before)
})

const pageWith = (...blockers: string[]) => `${blockers.join('\n')}\nexport default () => <p />\n`
const AMP = 'export const config = { amp: true }'
const NEXT_DATA = "if (typeof window !== 'undefined') console.log(window.__NEXT_DATA__.buildId)"
const SETS_HEADER = "export const getServerSideProps = ({ res }) => (res.setHeader('a', 'b'), { props: {} })"

test('each fix is listed with the routes that it frees, alone and with those before it', () => {
  const dir = folderWith({
    'package.json': manifest(),
    'pages/a.js': pageWith(AMP, NEXT_DATA),
    'pages/b.js': pageWith(AMP, NEXT_DATA),
    'pages/c.js': pageWith(AMP, NEXT_DATA, SETS_HEADER),
    'pages/d.js': pageWith(SETS_HEADER),
    'pages/e.js': pageWith(SETS_HEADER),
    'pages/f.js': pageWith(),
  })
  const { stdout, stderr } = run(dir, ['--dry-run', '--json', '--report', 'plan.md'])
  const exactly = (routes: number) => ({ routes, isUpperBound: false })
  expect(JSON.parse(stdout).fixes).toEqual([
    { code: 'writes-response', holds: 3, freesAlone: exactly(2), freesWithEarlier: exactly(2) },
    { code: 'unmovable-page', holds: 3, freesAlone: exactly(0), freesWithEarlier: exactly(2) },
    { code: 'next-data', holds: 3, freesAlone: exactly(0), freesWithEarlier: exactly(5) },
  ])
  expect(stderr).toMatch(/writes-response +2 +2\n +unmovable-page +0 +2\n +next-data +0 +5\n/)
  expect(readFileSync(join(dir, 'plan.md'), 'utf8')).toContain('| `next-data` | 0 | 5 |')
})

test('a count is an upper bound where a blocker kept checks from running', async () => {
  const app = "import { wrap } from 'unknown'\nexport default wrap(({ Component }) => <Component />)\n"
  const plan = renderPlan(await migrateFiles({ 'pages/_app.js': app, 'pages/a.js': pageWith() }), false)
  expect(plan).toContain('| `app-wrapper` | up to 1 | up to 1 |')
})

test('what is found while the app is read reaches the report', () => {
  const dir = folderWith({
    'package.json': manifest('14.2.0'),
    'next.config.js': 'module.exports = { basePath: process.env.BASE }\n',
    'lib/broken.js': 'const (',
    'pages/index.js': pageWith(),
  })
  const { status, stdout } = run(dir, ['--dry-run', '--json'])
  expect(status).toBe(1)
  expect(JSON.parse(stdout).findings).toMatchObject([
    { code: 'unreadable-file', file: 'lib/broken.js' },
    { code: 'unreadable-config', file: 'next.config.js' },
    { code: 'old-next', file: 'package.json' },
    { code: 'cache-control', file: 'pages/index.js' },
  ])
})

test('names and code stay text', async () => {
  const name = 'a|b`c``<img src=x>*d*[e](f)'
  const mask = '<Link href="/?<b>*x*</b>|`" as="/[y](http://z)" />'
  const page = `import Link from 'next/link'\nexport default () => ${mask}\n`
  const html = await marked(renderPlan(await migrateFiles({ [`pages/${name}.js`]: page }), false))
  expect(html).toContain('<td><code>/a|b`c``&lt;img src=x&gt;*d*[e](f)</code></td>')
  expect(html).toContain('masked-url')
  expect(html).not.toMatch(/<(img|b|em|a)\b/)
})

const READS_SEARCH = `import { useRouter } from 'next/router'

export function Term() {
  const router = useRouter()
  return <p>{String(router.query[window.name])}</p>
}
`

test('each helper is listed with its size and the line that needs it', () => {
  const dir = folderWith({ 'package.json': manifest(), 'term.js': READS_SEARCH, 'pages/index.js': pageWith() })
  const preview = run(dir, ['-t', 'query', '--dry-run', '--json', '--report', 'plan.md'])
  const { helpers } = JSON.parse(run(dir, ['-t', 'query', '--force', '--json']).stdout)
  const files = readTree(dir)
  expect(helpers.map(({ path }: HelperUse) => path).sort()).toEqual(
    Object.keys(files)
      .filter((path) => /^lib/.test(path))
      .sort(),
  )
  for (const { path, lines, neededBy } of helpers as HelperUse[]) {
    expect(files[path]!.split('\n')).toHaveLength(lines + 1)
    expect(files[neededBy!.file]!.split('\n')[neededBy!.line - 1]).toMatch(/= use\w+\(/)
    expect(preview.stderr).toMatch(new RegExp(`${path} +${lines}  term.js:4`))
    expect(files['plan.md']).toContain(`| \`${path}\` | ${lines} | \`term.js:4\``)
  }
})

test('when no route can move, the summary and the plan start with that, why, and what the edits are for', () => {
  const dir = folderWith({ 'package.json': manifest(), 'term.js': READS_SEARCH, 'pages/a.js': pageWith(AMP) })
  const { stderr } = run(dir, ['--dry-run', '--report', 'plan.md'])
  expect(stderr).toMatch(
    /^No route can move: 1 route is held back\.\n +unmovable-page holds 1: pages\/a\.js:1 .*\n.*both routers/,
  )
  expect(readTree(dir)['plan.md']).toMatch(/^# Migration plan\n\n\*\*No route can move/)
  expect(run(folderWith(APP), ['--dry-run']).stderr).not.toContain('No route can move')
})

import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { marked } from 'marked'
import { expect, test } from 'vitest'
import { renderPlan } from '../lib/report/plan.js'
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

test('names and code stay text', async () => {
  const name = 'a|b`c``<img src=x>*d*[e](f)'
  const mask = '<Link href="/?<b>*x*</b>|`" as="/[y](http://z)" />'
  const page = `import Link from 'next/link'\nexport default () => ${mask}\n`
  const html = await marked(renderPlan(await migrateFiles({ [`pages/${name}.js`]: page }), false))
  expect(html).toContain('<td><code>/a|b`c``&lt;img src=x&gt;*d*[e](f)</code></td>')
  expect(html).toContain('masked-url')
  expect(html).not.toMatch(/<(img|b|em|a)\b/)
})

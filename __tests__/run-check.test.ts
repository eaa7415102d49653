import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { projectFromFiles } from '../lib/project/load.js'
import type { FileChange, Project } from '../lib/project/model.js'
import { newDoubledName, newUnboundName } from '../lib/run/check-names.js'
import type { Step } from '../lib/run/step.js'
import { SourceFile } from '../lib/source/source-file.js'
import { changing, runSteps } from './support/steps.js'
import { PROJECT_ROOT, readTree } from './support/trees.js'

const PAGE = `import { title } from '../lib/site'\nimport './gone.css'\ngtag(title)\nexport default () => null\n`
const APP = {
  'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
  'pages/index.tsx': PAGE,
  'pages/about.tsx': `import Document from 'next/document'\nexport default Document\n`,
  'lib/site.ts': `export const title = 'Shop'\n`,
  'lib/legacy.js': `module.exports = { anything: 1 }\n`,
  'lib/barrel.ts': `export * from 'a-package'\n`,
}
const page = (addition: string): FileChange => ({ path: 'pages/index.tsx', text: `${PAGE}${addition}\n` })
const other: FileChange = { path: 'lib/legacy.js', text: 'module.exports = { anything: 2 }\n' }

describe('a change that fails stays out, and the others go on', () => {
  test.each<[string, FileChange, string]>([
    ['syntax', page('const = 1'), 'would not parse (line 5'],
    ['an unbound name', page('useParams()'), '`useParams`, which nothing declares'],
    ['an unbound type', page('let router: NextRouter'), '`NextRouter`'],
    ['an unbound tag', page('const a = <Link />'), '`Link`'],
    ['a lost import that is also a global', { path: 'pages/about.tsx', text: 'export default Document' }, '`Document`'],
    ['a second var', page('var a; var a'), 'declare `a` twice'],
    ['a second default export', page('export default 1'), 'default'],
    ['a missing file', page(`import './nowhere'`), `'./nowhere', which does not resolve`],
    ['a missing file behind an alias', page(`import '@/lib/nowhere'`), 'does not resolve'],
    ['a missing export', page(`import { no } from '@/lib/site'`), '`no`'],
    [
      'a move that leaves its imports behind',
      { path: 'app/a/page.tsx', from: 'pages/index.tsx', text: PAGE },
      'resolve',
    ],
    ['a move of an imported file', { path: 'site.ts', from: 'lib/site.ts', text: '' }, 'pages/index.tsx imports it'],
    ['a deleted import', { path: 'lib/site.ts' }, 'pages/index.tsx imports it'],
    ['a lost export', { path: 'lib/site.ts', text: 'export {}' }, 'no longer export `title`'],
    ['a move onto a file', { path: 'lib/barrel.ts', from: 'pages/about.tsx', text: '' }, 'exists already'],
    ['a path outside the app', { path: '../a.ts', from: 'pages/about.tsx', text: '' }, 'outside the app'],
    ['broken JSON', { path: 'tsconfig.json', text: '{ "a" }' }, 'valid JSON'],
  ])('%s', async (_, change, cause) => {
    const { files, findings } = await runSteps(projectFromFiles(APP), [changing(change, other)])
    expect(files).toEqual([{ path: other.path, action: 'modified' }])
    const file = change.from ?? change.path
    expect(findings).toEqual([{ code: 'failed-check', file, line: 1, message: expect.stringContaining(cause) }])
  })
})

test.each([
  ['what the file got wrong before', 'gtag(1)'],
  ['globals and type parameters', 'const f = <T,>(a: Partial<T>) => [new AbortController(), window, a] as const'],
  ['a package', `import { useParams } from 'next/navigation'`],
  ['exports that cannot be known', `import { a } from '../lib/legacy'\nimport { b } from '../lib/barrel'`],
])('the check passes %s', async (_, addition) => {
  const { files, findings } = await runSteps(projectFromFiles(APP), [changing(page(addition))])
  expect(findings).toEqual([])
  expect(files).toHaveLength(1)
})

test('every helper passes the check of names', () => {
  const helpers = Object.entries(readTree(join(PROJECT_ROOT, 'templates'))).filter(([path]) => /\.tsx?$/.test(path))
  expect(helpers.length).toBeGreaterThan(0)
  for (const [path, text] of helpers) {
    const file = new SourceFile(path, text)
    expect(newUnboundName(file, undefined, () => []) ?? newDoubledName(file, undefined), path).toBeUndefined()
  }
})

test('a broken helper holds back the files that import it', async () => {
  const addHelpers = (project: Project) =>
    project.text('pages/index.tsx')!.includes('helper') ? [{ path: 'lib/helper.ts', text: 'oops()' }] : []
  const step = changing(page(`import '../lib/helper'`), other)
  const { files, findings } = await runSteps(projectFromFiles(APP), [step], { addHelpers })
  expect(files.map(({ path }) => path)).toEqual([other.path])
  expect(findings).toMatchObject([{ file: 'pages/index.tsx', message: expect.stringContaining('lib/helper.ts') }])
})

test.each<[string, Step['run'], string]>([
  ['throws', () => JSON.parse('null').changes, 'Cannot read properties'],
  ['ignores frozen files', () => ({ changes: [page('oops()')], findings: [] }), '`oops`'],
])('a step that %s changes nothing, and the next one runs', async (_, run, cause) => {
  const steps = [{ transforms: ['bad'], run }, changing(other)]
  const { files, findings } = await runSteps(projectFromFiles(APP), steps, { selected: new Set(['bad']) })
  expect(files.map(({ path }) => path)).toEqual([other.path])
  expect(findings).toMatchObject([{ code: 'failed-step', message: expect.stringContaining(cause) }])
})

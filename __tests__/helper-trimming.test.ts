import { describe, expect, test } from 'vitest'
import { hasMarker } from '../lib/project/helper-marks.js'
import { projectFromFiles } from '../lib/project/load.js'
import { exportsOf } from '../lib/source/module-exports.js'
import { wholeCode } from '../transforms/shared/helpers/code.js'
import { helperFindings } from '../transforms/shared/helpers/findings.js'
import { helperPath } from '../transforms/shared/helpers/locate.js'
import { allHelpers, type Helper } from '../transforms/shared/helpers/templates.js'
import { writtenHelper } from '../transforms/shared/helpers/written.js'
import { migrateFiles, type Files } from './support/migrate.js'
import { typeCheck } from './support/type-check.js'

const APP = { 'tsconfig.json': '{}', 'pages/index.tsx': 'export default () => null\n' }
const PROJECT = projectFromFiles(APP)
const EVENTS = 'lib/navigation/events.ts'

/** `abort` has nothing to do in these apps. */
const rerun = (files: Files) => migrateFiles(files, { transforms: ['abort'] })

const valuesOf = (helper: Helper) =>
  exportsOf(wholeCode(PROJECT, helper, true)).flatMap(({ name, isType }) => (isType ? [] : name))

/** A file for each helper that takes some of its exports. */
const taking = (helpers: Helper[], pick: (names: string[]) => string[]): Files =>
  Object.fromEntries(
    helpers.map((helper) => [
      `uses/${helper}.ts`,
      `export { ${pick(valuesOf(helper)).join(', ')} } from '../../lib/${helper}'\n`,
    ]),
  )

const takingEvents = (...names: string[]) => taking(['navigation/events'], () => names)

const edited = (files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, hasMarker(text) ? `${text}// Mine.\n` : text]))

test('a later run adds what is then imported, and slims it again', async () => {
  const { output: slim } = await rerun({ ...APP, ...takingEvents('navigationEvents') })
  expect([...projectFromFiles(slim).exportNames(EVENTS)]).toEqual(['navigationEvents'])
  const { output: grown } = await rerun({ ...slim, ...takingEvents('navigationEvents', 'useNavigationEvents') })
  expect(grown[EVENTS]).toContain('export function useNavigationEvents')
  expect((await rerun({ ...grown, ...takingEvents('navigationEvents') })).output).toEqual(slim)
  expect((await rerun({ ...grown, 'uses/navigation/events.ts': '' })).output).not.toHaveProperty([EVENTS])
})

test.each([
  ['a type import', "import type { useNavigationEvents } from './lib/navigation/events'\n"],
  ['a namespace', "import * as events from './lib/navigation/events'\n"],
  ['MDX', "import { useNavigationEvents } from './lib/navigation/events'\n\n# Hello\n", 'notes.mdx'],
  ['a file that does not parse', "import { useNavigationEvents } from './lib/navigation/events'\nconst = \n"],
])('%s keeps an export', async (_title, text, path = 'mine.ts') => {
  const { output } = await rerun({ ...APP, ...takingEvents('navigationEvents', 'useNavigationEvents') })
  const later = await rerun({ ...output, ...takingEvents('navigationEvents'), [path]: text })
  expect(later.output[EVENTS]).toContain('export function useNavigationEvents')
})

test('every edited helper gains the exports that it lacks, and keeps its edit', async () => {
  const helpers = allHelpers().filter((helper) => valuesOf(helper).length > 1)
  const first = edited((await rerun({ ...APP, ...taking(helpers, (names) => names.slice(0, 1)) })).output)
  const { output, findings } = await rerun({ ...first, ...taking(helpers, (names) => names) })
  expect(findings.filter(({ code }) => code !== 'helper-updated')).toEqual([])
  for (const helper of helpers) expect(output[helperPath(PROJECT, helper)]).toContain('// Mine.')
  // Only a package that is not installed here may be missing.
  expect(typeCheck(output).filter(({ message }) => !/^Cannot find module '[^.]/.test(message))).toEqual([])
  expect((await rerun(output)).files).toEqual([])
})

describe('an edited helper whose app starts to navigate shallowly', async () => {
  const ROUTER = 'lib/navigation/router.ts'
  const pushing = (options: string) => ({
    'components/next.tsx': `import { useRouter } from '../lib/navigation/router'
export function Next() {
  const router = useRouter()
  return <a onClick={() => void router.push('/?page=2'${options})} />
}
`,
  })
  const { output: first } = await rerun({ ...APP, ...pushing('') })
  const later = pushing(', { shallow: true }')

  test('gains the branch for that in the declarations that are as a run wrote them', async () => {
    const { output, findings } = await rerun({ ...edited(first), ...later })
    expect(first[ROUTER]).not.toContain('pushState')
    expect(output[ROUTER]).toMatch(/\/\/ Mine\.[^]*pushState/)
    expect(findings.filter(({ code }) => code !== 'helper-updated')).toEqual([])
    expect(typeCheck(output)).toEqual([])
    expect((await rerun(output)).files).toEqual([])
  })

  test('is named if the user edited such a declaration', async () => {
    const page =
      "import { useRouter } from 'next/router'\nexport default function P() {\n  const router = useRouter()\n  return <a onClick={() => router.push('/?a', undefined, { shallow: true })} />\n}\n"
    const mine = first[ROUTER]!.replace('function useRouter() {', '$&\n  // Mine.')
    const before = projectFromFiles({ ...first, [ROUTER]: mine })
    const findings = helperFindings(before, before.with([{ path: 'pages/index.tsx', text: page }]))
    expect(findings.at(-1)).toMatchObject({ code: 'helper-fault', message: expect.stringContaining('`useRouter`') })
  })
})

describe('a helper whose template is gone', async () => {
  const GONE = 'lib/navigation/gone.ts'
  const { output } = await rerun({ ...APP, ...takingEvents('navigationEvents', 'useNavigationEvents') })
  const [stamp] = output[EVENTS]!.split('\n')
  const code = `${stamp}\nexport { navigationEvents as old } from './events'\n`
  const { fingerprint } = writtenHelper(projectFromFiles({ ...output, [GONE]: code }), 'navigation/gone')!
  const files = { ...output, [GONE]: code.replace(/\w{12}$/m, fingerprint), 'uses/navigation/events.ts': '' }

  test('stays while it is imported, and so do those that it works with', async () => {
    expect((await rerun({ ...files, 'mine.ts': "export { old } from './lib/navigation/gone'\n" })).files).toEqual([])
  })

  test('goes once it is not, unless it was edited', async () => {
    expect(Object.values((await rerun(files)).output).filter(hasMarker)).toEqual([])
    expect((await rerun({ ...files, [GONE]: `${files[GONE]}// Mine.\n` })).files).toEqual([])
  })
})

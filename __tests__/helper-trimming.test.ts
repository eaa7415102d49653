import { describe, expect, test } from 'vitest'
import { hasMarker } from '../lib/project/helper-marks.js'
import { projectFromFiles } from '../lib/project/load.js'
import { exportsOf } from '../lib/source/module-exports.js'
import { wholeCode } from '../transforms/shared/helpers/code.js'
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

test('every edited helper gains the exports that it lacks, and keeps its lines', async () => {
  const helpers = allHelpers().filter((helper) => valuesOf(helper).length > 1)
  const first = edited((await rerun({ ...APP, ...taking(helpers, (names) => names.slice(0, 1)) })).output)
  const { output, findings } = await rerun({ ...first, ...taking(helpers, (names) => names) })
  expect(findings.filter(({ code }) => code !== 'helper-updated')).toEqual([])
  for (const helper of helpers) {
    const path = helperPath(PROJECT, helper)
    expect(output[path]).toContain(first[path]!.slice(first[path]!.lastIndexOf(" from '")).replace(/.*\n/, ''))
  }
  // Only a package that is not installed here may be missing.
  expect(typeCheck(output).filter(({ message }) => !/^Cannot find module '[^.]/.test(message))).toEqual([])
  expect((await rerun(output)).files).toEqual([])
})

describe('a helper whose template is gone', async () => {
  const GONE = 'lib/navigation/gone.ts'
  const { output } = await rerun({ ...APP, ...takingEvents('navigationEvents', 'useNavigationEvents') })
  const [marker, stamp] = output[EVENTS]!.split('\n')
  const code = `${marker}\n${stamp}\nexport { navigationEvents as old } from './events'\n`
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

import { expect, test } from 'vitest'
import { closureOf, neededInFile } from '../lib/analysis/closure.js'
import { projectFromFiles } from '../lib/project/load.js'
import { namesDeclaredBy, outlineOf } from '../lib/source/outline.js'
import { SourceFile } from '../lib/source/source-file.js'

test.each([
  [{}, ['format', 'prefix']],
  [{ withTypes: true }, ['format', 'prefix', 'Day']],
  [{ withSetup: true }, ['format', 'prefix', 'plugin']],
])('a statement needs, with %j, %j', (options, names) => {
  const file = new SourceFile(
    'days.ts',
    `import dayjs from 'dayjs'
type Day = string
const prefix = 'on '
const unrelated = 1
const plugin = () => {}
dayjs.extend(plugin)
const format = (day: Day) => prefix + dayjs(day)`,
  )
  const units = neededInFile(file, outlineOf(file).unitsNamed('format'), options)
  expect([...units].flatMap(namesDeclaredBy).sort()).toEqual(names.sort())
})

const project = projectFromFiles({
  'package.json': '{}',
  'page.js': `import * as lib from './lib'
import Notes from './notes.mdx'
export const main = () => [lib.used(), Notes, import('./lazy')]
export const other = () => lib.unused()`,
  'lib/index.js': `export * from './used'\nexport * from './apart'`,
  'lib/used.js': `export const used = () => used\nexport const unused = 1`,
  'lib/apart.js': `export const apart = 1`,
  'lazy.js': `const lazy = 1\nmodule.exports = lazy`,
  'notes.mdx': '# Notes',
})

test('an export needs only the names that it reaches, and tells of what it cannot read', () => {
  const { units, unread } = closureOf(project, [{ path: 'page.js', name: 'main' }])
  const names = [...units.values()].flatMap((found) => [...found].flatMap(namesDeclaredBy))
  expect(names.sort()).toEqual(['lazy', 'main', 'used'])
  expect([...unread]).toEqual(['notes.mdx'])
})

test('an export that a module lacks needs nothing', () => {
  const { units } = closureOf(project, [{ path: 'page.js', name: 'absent' }])
  expect([...units.values()].flatMap((found) => [...found])).toEqual([])
})

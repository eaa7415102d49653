import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isScriptPath } from '../../lib/project/paths.js'
import { parseSource } from '../../lib/source/parse.js'
import { TRANSFORMS } from '../../transforms/list.js'
import { migrateFiles, type Files } from '../support/migrate.js'
import { PROJECT_ROOT, readTree } from '../support/trees.js'
import { fixtureName, runs, sampleOf } from './samples.js'

// `remount` needs a list of routes.
const NAMES = TRANSFORMS.map(({ name }) => name).filter((name) => name !== 'remount')

async function expectSoundAndStable(input: Files, transforms: string[]) {
  const first = await migrateFiles(input, { transforms })
  const second = await migrateFiles(first.output, { transforms })
  for (const { path, action } of first.files)
    if (action !== 'deleted' && isScriptPath(path)) parseSource(path, first.output[path])
  expect([...first.findings, ...second.findings].filter(({ code }) => code.startsWith('failed-'))).toEqual([])
  expect(second.files).toEqual([])
}

test('any subset of the transforms gives code that parses, and a second run changes nothing', () =>
  fc.assert(
    fc.asyncProperty(fixtureName, fc.subarray(NAMES, { minLength: 1 }), (name, transforms) =>
      expectSoundAndStable(sampleOf(name).input, transforms),
    ),
    runs(30),
  ))

test('so do all of them, on an app whose API route imports from a page', () =>
  expectSoundAndStable(readTree(join(PROJECT_ROOT, '__testfixtures__/apps/boundaries')), NAMES))

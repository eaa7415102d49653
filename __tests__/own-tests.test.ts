// An app's own tests, under the real Jest and Vitest, before and after its migration.
import { spawnSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from './support/command.js'
import { migrateFiles, type Files } from './support/migrate.js'
import { PROJECT_ROOT, readTree } from './support/trees.js'

const APP = readTree(join(PROJECT_ROOT, '__testfixtures__/apps/tested'))

const COMMANDS = {
  jest: ['jest/bin/jest.js', '--json', '--runInBand'],
  vitest: ['vitest/vitest.mjs', 'run', '--reporter=json'],
}

function resultsOf(runner: keyof typeof COMMANDS, files: Files) {
  const cwd = folderWith(files)
  symlinkSync(join(PROJECT_ROOT, 'node_modules'), join(cwd, 'node_modules'), 'junction')
  const [script, ...args] = COMMANDS[runner]
  const { stdout, stderr } = spawnSync(process.execPath, [join(cwd, 'node_modules', script), ...args], {
    cwd,
    encoding: 'utf8',
  })
  if (!stdout.includes('{')) throw new Error(stderr)
  const { numPassedTests, testResults } = JSON.parse(stdout.slice(stdout.indexOf('{')))
  return { passed: numPassedTests, log: JSON.stringify(testResults) }
}

test.each([
  ['jest', 3],
  ['vitest', 1],
] as const)('%s', async (runner, count) => {
  const passes = (files: Files, expected: number) => {
    const { passed, log } = resultsOf(runner, files)
    expect(passed, log).toBe(expected)
  }
  passes(APP, count)
  const { output, findings } = await migrateFiles(APP)
  expect(findings.filter(({ code }) => code.startsWith('test-'))).toEqual([])
  passes(output, count)
  // The transform is what keeps them passing.
  passes((await migrateFiles(APP, { transforms: ['router', 'query', 'routes', 'abort'] })).output, 0)
})

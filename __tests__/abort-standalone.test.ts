import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { PROJECT_ROOT } from './support/trees.js'

const fixture = (path) => join(PROJECT_ROOT, '__testfixtures__/abort', path)

test('the built transform runs under the stock jscodeshift', () => {
  const dir = mkdtempSync(join(tmpdir(), 'abort-'))
  onTestFinished(() => rmSync(dir, { recursive: true }))
  for (const name of ['shared-helpers', 'file-style', 'left-for-reruns']) {
    cpSync(fixture(`${name}/input/pages`), dir, { recursive: true })
  }
  const broken = 'useEffect(() => { fetch('
  writeFileSync(join(dir, 'broken.js'), broken)

  const runner = join(PROJECT_ROOT, 'node_modules/jscodeshift/bin/jscodeshift.js')
  const transform = join(PROJECT_ROOT, 'dist/transforms/abort/standalone.js')
  const flags = ['--no-babel', '--run-in-band', '--extensions=js,jsx,ts,tsx']
  const { stdout, stderr } = spawnSync(process.execPath, [runner, '-t', transform, ...flags, dir], { encoding: 'utf8' })

  const read = (path) => readFileSync(path, 'utf8')
  expect(stdout + stderr).toMatch(/1 errors[^]*1 unmodified[^]*2 ok/)
  expect(stdout).toContain('line 9: This effect is left without an AbortController')
  expect(read(join(dir, 'index.tsx'))).toBe(read(fixture('shared-helpers/output/pages/index.tsx')))
  expect(read(join(dir, 'index.js'))).toBe(read(fixture('file-style/output/pages/index.js')))
  expect(read(join(dir, 'broken.js'))).toBe(broken)
}, 60_000)

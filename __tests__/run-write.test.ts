import fs from 'node:fs'
import { join } from 'node:path'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { loadProject } from '../lib/project/load.js'
import { renderPatch } from '../lib/report/patch.js'
import { undoKilledWrite, WORK_FOLDER } from '../lib/run/journal.js'
import { writeMigration } from '../lib/run/write.js'
import { commitAll, folderWith, git, manifest } from './support/command.js'
import { changing, runSteps } from './support/steps.js'
import { asOrdinaryUser } from './support/permissions.js'
import { readTree, writeTree } from './support/trees.js'

const FILES = {
  'package.json': manifest(),
  'pages/deep/er/moved.js': 'alert(1)\nalert(2)\n',
  'pages/same name é.js': 'alert(3)\n',
  'crlf.js': '\uFEFFalert(1)\r\nalert(2)\r\n',
  'latin1.js': Buffer.from('// café\nalert(1)\n', 'latin1'),
  'with space.js': 'alert(1)',
  'tool.js': '#!/usr/bin/env node\n',
  'deleted.js': 'alert(1)',
  'empty.js': '',
}
const STEP = changing(
  { path: 'app/[id]/page.js', from: 'pages/deep/er/moved.js', text: 'alert(1)\nalert(3)\n' },
  { path: 'app/(größe) a/page.js', from: 'pages/same name é.js', text: 'alert(3)\n' },
  { path: 'crlf.js', text: '\uFEFFalert(0)\r\nalert(2)\r\n' },
  { path: 'latin1.js', text: '// café\nalert(2) // é\n' },
  { path: 'with space.js', text: 'alert(0)\nalert(1)' },
  { path: 'tool.js', text: '#!/usr/bin/env node\nalert(1)\n' },
  { path: 'lib/new é.txt', text: 'é\n' },
  { path: 'lib/blank.txt', text: '' },
  { path: 'deleted.js' },
  { path: 'empty.js' },
)

function createApp(prefix = '') {
  const top = folderWith({})
  const dir = join(top, prefix)
  writeTree(dir, FILES)
  for (const path of ['tool.js', 'deleted.js', 'pages/deep/er/moved.js']) fs.chmodSync(join(dir, path), 0o755)
  return { top, dir }
}

const plan = (dir: string) => runSteps(loadProject(dir).project, [STEP])

/** Bytes, folders and the executable bit. */
const stateOf = (dir: string) => ({
  files: readTree(dir, 'latin1'),
  modes: fs
    .readdirSync(dir, { recursive: true, encoding: 'utf8' })
    .filter((path) => !path.startsWith('.git'))
    .sort()
    .map((path) => [path, fs.lstatSync(join(dir, path)).mode & 0o100]),
})

afterEach(() => vi.restoreAllMocks())

test('a write keeps encodings and modes, and removes the folders that it empties', async () => {
  const { dir } = createApp()
  writeMigration(await plan(dir))
  const files = readTree(dir, 'latin1')
  expect(files['latin1.js']).toBe('// café\nalert(2) // é\n')
  expect(files['crlf.js']).toBe('ï»¿alert(0)\r\nalert(2)\r\n')
  expect(fs.statSync(join(dir, 'app/[id]/page.js')).mode & 0o777).toBe(0o755)
  expect(fs.statSync(join(dir, 'tool.js')).mode & 0o777).toBe(0o755)
  expect(fs.readdirSync(dir).sort().join()).toBe('app,crlf.js,latin1.js,lib,package.json,tool.js,with space.js')
})

test.each([
  ['at the top of its repository', '', ''],
  ['in a subfolder, applied from the top', 'apps/wé b/', ''],
  ['in a subfolder, applied from there', 'apps/wé b/', 'apps/wé b'],
])('git apply gives what a write gives: an app %s', async (_, prefix, cwd) => {
  const [written, patched] = [createApp(prefix), createApp(prefix)]
  writeMigration(await plan(written.dir))
  commitAll(patched.top)
  git(join(patched.top, cwd), ['apply'], renderPatch(await plan(patched.dir), prefix))
  expect(stateOf(patched.dir)).toEqual(stateOf(written.dir))
})

test.each<[string, (dir: string) => void, string]>([
  ['a read-only file', (dir) => fs.chmodSync(join(dir, 'tool.js'), 0o444), 'tool.js: it is read-only'],
  ['a file edited meanwhile', (dir) => writeTree(dir, { 'tool.js': '' }), 'tool.js: it has changed since it was read'],
  ['a file created meanwhile', (dir) => writeTree(dir, { 'lib/blank.txt': 'mine' }), 'lib/blank.txt: it exists'],
])('%s stops the whole write', async (_, disturb, message) => {
  const { dir } = createApp()
  const migration = await plan(dir)
  disturb(dir)
  const before = stateOf(dir)
  expect(() => writeMigration(migration)).toThrow(`Could not write ${message}. Nothing was changed.`)
  expect(stateOf(dir)).toEqual(before)
})

test('nothing is written through a link', async () => {
  const { dir } = createApp()
  const outside = folderWith({})
  const migration = await plan(dir)
  fs.symlinkSync(outside, join(dir, 'lib'))
  expect(() => writeMigration(migration)).toThrow('lib is a symbolic link. Nothing was changed.')
  expect(fs.readdirSync(outside)).toEqual([])
})

test.each(['writeFileSync', 'mkdirSync', 'renameSync', 'unlinkSync'] as const)(
  'a disk that fills up at any %s leaves the app as it was',
  async (name) => {
    const { dir } = createApp()
    fs.mkdirSync(join(dir, 'app'))
    const migration = await plan(dir)
    const before = stateOf(dir)
    const real = fs[name] as (...args: unknown[]) => undefined
    let failures = 0
    for (;;) {
      let calls = 0
      const spy = vi.spyOn(fs, name).mockImplementation((...args: unknown[]) => {
        if (calls++ === failures) throw new Error('no space left on device')
        return real(...args)
      })
      try {
        writeMigration(migration)
        break
      } catch (error) {
        expect((error as Error).message).toMatch(/no space left on device\. Nothing was changed\.$/)
        expect(stateOf(dir)).toEqual(before)
        failures++
      } finally {
        spy.mockRestore()
      }
    }
    expect(failures).toBeGreaterThan(3)
  },
)

test.each(['.', 'pages/deep/er'])('the read-only folder %s leaves the app as it was', async (folder) => {
  const { dir } = createApp()
  const migration = await plan(dir)
  const before = stateOf(dir)
  asOrdinaryUser(dir, { [folder]: 0o555 }, () => {
    expect(() => writeMigration(migration)).toThrow(/permission denied\. Nothing was changed\.$/)
  })
  expect(stateOf(dir)).toEqual(before)
})

test('a file that is also linked from outside the app changes only inside', async () => {
  const { top, dir } = createApp('web')
  fs.linkSync(join(dir, 'tool.js'), join(top, 'twin.js'))
  writeMigration(await plan(dir))
  expect(readTree(top)).toMatchObject({ 'twin.js': FILES['tool.js'], 'web/tool.js': expect.stringContaining('alert') })
})

describe('a hard kill', () => {
  /** A copy of the app from before each rename and deletion: what a kill at that moment leaves. */
  async function killedCopies() {
    const { dir } = createApp()
    const migration = await plan(dir)
    const before = stateOf(dir)
    const copies: string[] = []
    for (const name of ['renameSync', 'unlinkSync'] as const) {
      const real = fs[name] as (...args: unknown[]) => undefined
      vi.spyOn(fs, name).mockImplementation((...args: unknown[]) => {
        copies.push(folderWith({}))
        fs.cpSync(dir, copies.at(-1)!, { recursive: true })
        return real(...args)
      })
    }
    writeMigration(migration)
    vi.restoreAllMocks()
    return { before, copies }
  }

  test('at any moment is undone', async () => {
    const { before, copies } = await killedCopies()
    expect(copies.length).toBeGreaterThan(12)
    for (const copy of copies) {
      expect(undoKilledWrite(copy)).toBeUndefined()
      expect(stateOf(copy)).toEqual(before)
    }
  })

  test.each([
    ['a later edit', 'tool.js', 'these changed since: tool.js'],
    ['a damaged journal', `${WORK_FOLDER}/journal.json`, 'Its journal cannot be read'],
  ])('is not undone in part after %s', async (_, path, message) => {
    const copy = (await killedCopies()).copies.at(-1)!
    writeTree(copy, { [path]: '// mine' })
    const edited = stateOf(copy)
    expect(undoKilledWrite(copy)).toContain(message)
    expect(stateOf(copy)).toEqual(edited)
  })
})

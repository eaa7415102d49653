import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { parseArguments } from '../bin/arguments.js'
import { TRANSFORMS } from '../transforms/list.js'
import { APP, BIN, commitAll, FETCHING_PAGE, folderWith, git, manifest, preload, run } from './support/command.js'
import { PROJECT_ROOT, readTree, writeTree } from './support/trees.js'

const ABORT = ['-t', 'abort']

describe('arguments', () => {
  const transforms = ['router', 'routes', 'remount'].map((name) => ({ name, summary: '', isOptIn: name === 'remount' }))
  const parse = (line: string) => parseArguments(line.split(' '), transforms, '1.0.0')

  test.each([
    ['.', ['router', 'routes']],
    ['-t remount -t router,routes --routes /a', ['router', 'routes', 'remount']],
    ['--with remount --skip routes --routes /a', ['router', 'remount']],
  ])('%s', (line, names) => expect(parse(line)).toMatchObject({ selected: new Set(names) }))

  test('--routes', () => {
    expect(parse('--routes /,search/ --routes /blog/**')).toMatchObject({ routeFilters: ['/', '/search', '/blog/**'] })
    expect(() => parse('--routes /a -t router')).toThrow('needs the routes transform')
    expect(() => parse('-t remount')).toThrow('does not run on the whole app')
    expect(() => parse('--routes ,')).toThrow('at least one route')
  })

  test.each([
    [['-t', 'qeury'], 'Did you mean "query"?'],
    [['--skip', 'zzzzzzzzz'], 'The transforms are router,'],
    [['-t', 'abort', '--skip', 'abort'], 'No transform is left'],
    [['--dryrun'], '--dry-run'],
    [['a', 'b'], 'too many arguments'],
    [['nowhere'], 'nowhere'],
  ])('%j is a wrong call', (args, message) => {
    expect(run(folderWith(APP), args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    })
  })

  test('--help and --list load no parser', () => {
    const hook = `export function resolve(name, context, next) {
      if (/babel|oxc|jscodeshift/.test(name)) throw new Error('loaded a parser')
      return next(name, context)
    }`
    const noParser = preload(`import { register } from 'node:module'; register(${JSON.stringify(preload(hook)[1])})`)
    const dir = folderWith(APP)
    expect(run(dir, ['--help'], noParser)).toMatchObject({ status: 0, stdout: expect.stringContaining('--dry-run') })
    expect(run(dir, ['--list'], noParser).stdout.match(/^\S+/gm)).toEqual(TRANSFORMS.map(({ name }) => name))
    expect(run(dir, ['-d'], noParser).stderr).toContain('loaded a parser')
  })
})

describe('refusals', () => {
  test.each<[string, () => string, string]>([
    ['no git', () => folderWith(APP), 'not tracked by git'],
    [
      'a folder that git ignores',
      () => {
        const dir = join(commitAll(folderWith({ '.gitignore': 'web' })), 'web')
        writeTree(dir, APP)
        return dir
      },
      'not tracked by git',
    ],
    [
      'a dirty tree',
      () => {
        const dir = commitAll(folderWith(APP))
        writeTree(dir, { 'notes.txt': '' })
        return dir
      },
      'uncommitted changes (notes.txt)',
    ],
    ['an old Next.js', () => commitAll(folderWith({ ...APP, 'package.json': manifest('^13.4.0') })), 'upgrade latest'],
  ])('%s stops a write, but no preview and no forced write', (_, create, message) => {
    const dir = create()
    const before = readTree(dir)
    expect(run(dir, ABORT)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) })
    expect(run(dir, [...ABORT, '-d'])).toMatchObject({ status: 0, stdout: expect.stringContaining('AbortController') })
    expect(readTree(dir)).toEqual(before)
    expect(run(dir, [...ABORT, '-f']).status).toBe(0)
    expect(readTree(dir)['pages/index.jsx']).toContain('AbortController')
  })

  test('in a monorepo, the apps are named, and only changes inside one count', () => {
    const dir = folderWith({ 'package.json': '{}' })
    writeTree(join(dir, 'apps/web'), APP)
    writeTree(commitAll(dir), { 'notes.txt': '' })
    expect(run(dir, [])).toMatchObject({ status: 2, stderr: expect.stringContaining('apps/web') })
    git(dir, ['apply', '--check'], run(dir, ['apps/web', '-d', ...ABORT]).bytes)
    const { status, stderr } = run(dir, ['apps/web', ...ABORT])
    expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringContaining('apps/web/pages/index.jsx') })
  })
})

test('--check exits 1 until a run has been made', () => {
  const dir = commitAll(folderWith(APP))
  expect(run(dir, ['--check', ...ABORT])).toMatchObject({ status: 1, stdout: '' })
  expect(run(dir, ABORT)).toMatchObject({ status: 0, stdout: '', stderr: expect.stringContaining('Changed 1 file') })
  expect(run(dir, ['--check', ...ABORT])).toMatchObject({ status: 0, stderr: 'Nothing to change.\n' })
})

test.each(['app-edited', 'late-page'])('--check exits 1 on drift, whatever is selected: %s', (name) => {
  const dir = commitAll(folderWith(readTree(join(PROJECT_ROOT, `__testfixtures__/routes/earlier-run-${name}/input`))))
  expect(run(dir, [])).toMatchObject({ status: 0, stderr: expect.stringContaining('Nothing to change.') })
  expect(run(dir, ['--check']).status).toBe(1)
  expect(run(dir, ['--check', ...ABORT]).status).toBe(1)
})

test('--json prints the report and nothing else', () => {
  const { stdout } = run(folderWith({ ...APP, 'package.json': manifest('14.2.0') }), ['-d', '--json', ...ABORT])
  const report = JSON.parse(stdout)
  expect(report).toMatchObject({
    version: 1,
    written: false,
    files: [{ path: 'pages/index.jsx', action: 'modified' }],
    routes: [],
    findings: [{ code: 'old-next', file: 'package.json', line: 3, blocks: false }],
  })
})

test('colour and progress appear only on a terminal, and NO_COLOR is honoured', () => {
  const dir = folderWith(APP)
  const printed = (code: string) => {
    const { stdout, stderr } = run(dir, ['-d', ...ABORT], preload(`process.env.TERM = 'xterm'; ${code}`))
    return stdout + stderr
  }
  const terminal = 'process.stdout.isTTY = process.stderr.isTTY = true;'
  expect(printed(`process.env.CI = 'true'`)).not.toMatch(/\p{Cc}\[|Reading/u)
  const coloured = printed(`${terminal} delete process.env.NO_COLOR`)
  expect(coloured).toContain('\x1b[32m+')
  expect(coloured).toContain('Reading the app')
  expect(printed(`${terminal} process.env.NO_COLOR = '1'`)).not.toMatch(/\[\d+m/)
})

test('a closed pipe ends quietly', async () => {
  const child = spawn(process.execPath, [BIN, '-d', ...ABORT], { cwd: folderWith(APP) })
  child.stdout.destroy()
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')])
  expect(status).toBe(0)
  expect(stderr.join('')).not.toMatch(/EPIPE|error/i)
})

describe('a signal', () => {
  const TWO_PAGES = { ...APP, 'pages/other.jsx': FETCHING_PAGE }
  const signalAfter = (method: string, pattern: string, signal: string) =>
    preload(`import fs from 'node:fs'
      import { syncBuiltinESMExports } from 'node:module'
      const real = fs.${method}
      fs.${method} = (...args) => {
        const result = real(...args)
        if (args.some((arg) => String(arg).endsWith('${pattern}'))) process.kill(process.pid, '${signal}')
        return result
      }
      syncBuiltinESMExports()`)
  const migratedPages = (dir: string) =>
    ['pages/index.jsx', 'pages/other.jsx'].filter((path) => readTree(dir)[path].includes('AbortController'))

  test('before the write leaves the app as it was', () => {
    const dir = folderWith(TWO_PAGES)
    const result = run(dir, ['-f', ...ABORT], signalAfter('existsSync', '.pages-to-app', 'SIGINT'))
    expect(result).toMatchObject({ status: 130, stderr: 'Interrupted. Nothing was written.\n' })
    expect(readTree(dir)).toEqual(TWO_PAGES)
  })

  test('during the write lets it finish', () => {
    const dir = folderWith(TWO_PAGES)
    const result = run(dir, ['-f', ...ABORT], signalAfter('renameSync', 'index.jsx', 'SIGINT'))
    expect(result).toMatchObject({ status: 130, stderr: expect.stringContaining('The write had finished') })
    expect(migratedPages(dir)).toHaveLength(2)
  })

  test('that kills the write is told of by the next run, which undoes it', () => {
    const dir = commitAll(folderWith(TWO_PAGES))
    expect(run(dir, ABORT, signalAfter('renameSync', 'index.jsx', 'SIGKILL')).signal).toBe('SIGKILL')
    expect(migratedPages(dir)).toEqual(['pages/index.jsx'])
    expect(run(dir, ['-d', ...ABORT]).stderr).toContain('An earlier run was killed')
    // Without --force, so the tree must be clean again first.
    expect(run(dir, ABORT)).toMatchObject({ status: 0, stderr: expect.stringContaining('has been undone') })
    expect(migratedPages(dir)).toHaveLength(2)
    expect(Object.keys(readTree(dir))).toEqual(Object.keys(TWO_PAGES))
  })

  test('that kills the write costs no edit made afterwards', () => {
    const dir = folderWith(TWO_PAGES)
    run(dir, ['-f', ...ABORT], signalAfter('renameSync', 'index.jsx', 'SIGKILL'))
    writeTree(dir, { 'pages/index.jsx': '// mine' })
    expect(run(dir, ['-f', ...ABORT])).toMatchObject({ status: 2, stderr: expect.stringContaining('pages/index.jsx') })
    expect(readTree(dir)).toMatchObject({
      'pages/index.jsx': '// mine',
      '.pages-to-app/originals/pages/index.jsx': FETCHING_PAGE,
    })
  })
})

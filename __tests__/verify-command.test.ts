import { spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { APP, BIN, commitAll, folderWith, git, manifest, preload, run } from './support/command.js'
import { MOCK_NEXT } from './support/mock-next.js'
import { writeTree } from './support/trees.js'

const page = (expression: string) => `module.exports = ${expression}\n`
const withScripts = (scripts: object) => JSON.stringify({ version: '1.2.3', scripts, dependencies: { next: '16' } })

function link(dir: string, path: string, target: string) {
  mkdirSync(dirname(join(dir, path)), { recursive: true })
  symlinkSync(target, join(dir, path))
}

/** Installs the stand-in for Next.js as pnpm would, for the app in `folder`. */
function install(dir: string, folder = '.') {
  const home = 'node_modules/.pnpm/next@16/node_modules/next'
  writeTree(dir, { [`${home}/package.json`]: '{}', [`${home}/dist/bin/next`]: MOCK_NEXT })
  chmodSync(join(dir, home, 'dist/bin/next'), 0o755)
  link(dir, `${folder}/node_modules/next`, join(dir, home))
  link(dir, `${folder}/node_modules/.bin/next`, '../next/dist/bin/next')
  return dir
}

const appWith = (files: Record<string, string>) =>
  install(commitAll(folderWith({ 'package.json': manifest(), 'pages/home.js': page('"Home"'), ...files })))

function start(dir: string, args: string[] = [], env = {}) {
  const [temp, log] = [folderWith({}), join(folderWith({ log: '' }), 'log')]
  const options = { cwd: dir, env: { ...process.env, TMPDIR: temp, MOCK_LOG: log, ...env } }
  const child = spawn(process.execPath, [BIN, 'verify', ...args], options)
  const output = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr']) child[name].on('data', (chunk) => (output[name] += chunk))
  const ended = once(child, 'close').then(([status]) => ({ status, ...output, left: readdirSync(temp) }))
  return { child, ended, temp, readLog: () => readFileSync(log, 'utf8') }
}

/** Every file, those of .git too, with the time of its last write. */
const stateOf = (dir: string) =>
  readdirSync(dir, { recursive: true }).map((path) => `${path} ${lstatSync(join(dir, path)).mtimeMs}`)

function isRunning(pid: string) {
  try {
    process.kill(+pid, 0)
    // Where nothing reaps orphans, an ended process stays in the table.
    return !existsSync('/proc/self') || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'))
  } catch {
    return false
  }
}

test('in a pnpm monorepo, each side has its own workspace packages and the same setup, and nothing is touched', async () => {
  const read = (path: string) => `require('fs').readFileSync('${path}', 'utf8')`
  const dir = folderWith({
    '.gitignore': 'node_modules\ngenerated\n.next\n.env\n',
    '.gitattributes': 'packages export-ignore\n',
    'packages/ui/index.js': page('"Old button"'),
    'apps/web/package.json': withScripts({
      prebuild: 'echo "$npm_package_version" > version && echo written > node_modules/client/index.js',
      build: 'git log -1 --format=%s > subject && next build',
    }),
    'apps/web/pages/home.js': page(
      `[require('ui'), ${['.env', '.env.local', 'generated/a', 'version', 'subject'].map(read)}].join(' ')`,
    ),
  })
  install(commitAll(dir), 'apps/web')
  link(dir, 'apps/web/node_modules/ui', '../../../packages/ui')
  link(dir, 'apps/web/.env', '../../.env')
  writeTree(dir, {
    '.env': 'shared',
    'apps/web/.env.local': 'local',
    'apps/web/generated/a': 'generated',
    'apps/web/.next/BUILD_ID': 'stale',
    'apps/web/node_modules/client/index.js': '',
    'packages/ui/index.js': page('"New button"'),
  })
  const state = stateOf(dir)
  const { status, stdout, left } = await start(dir, ['apps/web'], { GIT_INDEX_FILE: join(dir, '.git/index') }).ended
  expect(stdout).toContain('- Old button shared local generated 1.2.3 Start\n')
  expect(stdout).toContain('+ New button shared local generated 1.2.3 Start\n')
  expect({ status, left, state: stateOf(dir) }).toEqual({ status: 1, left: [], state })
})

test('--base reaches an earlier commit, and a submodule at its version then', async () => {
  const content = commitAll(folderWith({ 'text.js': page('"First"') }))
  const dir = appWith({ '.gitignore': 'node_modules', 'pages/home.js': page("require('../content/text.js')") })
  git(dir, ['-c', 'protocol.file.allow=always', 'submodule', 'add', content, 'content'])
  commitAll(dir)
  writeTree(dir, { 'content/text.js': page('"Second"') })
  commitAll(join(dir, 'content'))
  commitAll(dir)
  expect(await start(dir).ended).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/use --base HEAD~1[^]*No difference from HEAD/),
  })
  expect((await start(dir, ['--base', 'HEAD~1']).ended).stdout).toMatch(/- First\n +\+ Second/)
})

test('packages that are linked from outside the repository are copied in, as Turbopack needs', async () => {
  const isInCopy = "require.resolve('next/package.json').startsWith(process.cwd())"
  for (const linked of ['node_modules', 'node_modules/next']) {
    const files = { 'package.json': manifest(), 'pages/home.js': `if (!${isInCopy}) throw 1\n${page('"Home"')}` }
    const dir = commitAll(folderWith(files))
    link(dir, linked, realpathSync(join(install(folderWith({})), linked)))
    expect(await start(dir).ended).toMatchObject({ status: 0 })
  }
})

test('a value that changes with every build is unstable', async () => {
  const { status, stdout } = await start(appWith({ 'pages/home.js': page('"Built at " + Date.now()') })).ended
  expect(stdout).toMatch(/\/home .* unstable: text/)
  expect(status).toBe(0)
})

test('a leaked value is named, and printed nowhere', async () => {
  const dir = appWith({ '.gitignore': 'node_modules' })
  writeTree(dir, { 'pages/home.js': page('"Key: " + process.env.API_KEY') })
  const { status, stdout, stderr } = await start(dir, ['--json', '--report', 'r.html'], { API_KEY: 'k-12345' }).ended
  expect(stderr).toMatch(/private variable is now in the response\n +\+ API_KEY\n[^]*Key: <value of API_KEY>/)
  expect(stdout + stderr + readFileSync(join(dir, 'r.html'), 'utf8')).not.toContain('12345')
  expect(status).toBe(1)
})

test('a build that goes quiet shows its last output, and is ended at the limit', async () => {
  const dir = appWith({ 'package.json': withScripts({ build: 'echo Connecting; sleep 99' }) })
  const { status, stderr, left } = await start(dir, ['--build-timeout', '2']).ended
  expect(stderr).toMatch(/printed nothing for 1 s.*\n +Connecting\n[^]*nothing for 2 s, and was ended. --build-timeout/)
  expect({ status, left }).toEqual({ status: 2, left: [] })
})

test('a side that does not build is named, with the end of its output', async () => {
  const dir = appWith({ '.gitignore': 'node_modules' })
  writeTree(dir, { 'pages/home.js': 'throw new Error("No such export")' })
  const after = await start(dir, ['--json']).ended
  expect(after).toMatchObject({ status: 1, left: [] })
  expect(after.stderr).toMatch(/The working tree does not build[^]*No such export/)
  expect(after.stderr).toContain(join(dir, 'pages/home.js'))
  expect(JSON.parse(after.stdout)).toMatchObject({ ok: false, failure: { side: 'after', stage: 'build' } })
  const before = await start(commitAll(dir)).ended
  expect(before).toMatchObject({
    status: 2,
    left: [],
    stderr: expect.stringContaining('The base (HEAD) does not build'),
  })
})

test.each([
  [
    'SIGINT',
    130,
    'builds',
    { 'package.json': withScripts({ build: 'sleep 99 & echo "pid $! hangs" > $MOCK_LOG; wait' }) },
  ],
  ['SIGTERM', 143, 'compares', { 'pages/home.js': page('"hang"') }],
  ['SIGKILL', null, 'compares', { 'pages/home.js': page('"hang"') }],
])('%s (%s) while it %s leaves no process and no folder', async (signal, status, _, files) => {
  const { child, ended, temp, readLog } = start(appWith(files))
  await vi.waitFor(() => expect(readLog()).toContain('hangs'), 60_000)
  const pids = readLog().match(/\d+/g)!
  expect(pids.every(isRunning)).toBe(true)
  child.kill(signal)
  expect((await ended).status).toBe(status)
  await vi.waitFor(() => expect([...pids.filter(isRunning), ...readdirSync(temp)]).toEqual([]), 30_000)
})

describe('refusals', () => {
  const refusal = (text: string) => ({ status: 2, left: [], stdout: '', stderr: expect.stringContaining(text) })

  test('an app that cannot be compared', async () => {
    expect(await start(folderWith({})).ended).toMatchObject(refusal('There is no Next.js app'))
    expect(await start(folderWith(APP)).ended).toMatchObject(refusal('is not in a git repository'))
    expect(await start(commitAll(folderWith(APP))).ended).toMatchObject(refusal('Next.js is not installed'))
  })

  test.each([
    [['--base', 'nope'], '--base nope names no commit'],
    [['--url', 'https://a.example/'], 'Give a path of the app'],
    [['--header', 'secret'], '--header takes "Name: value"'],
    [['--limit', 'all'], 'Give a whole number'],
    [['--report', 'package.json'], 'is not a report of verify'],
    [['--browser'], 'CHROME_PATH names /no/chrome'],
    [['--click'], 'CHROME_PATH names /no/chrome'],
    [['--click-limit', '5'], '--click-limit needs --click'],
  ])('%j', async (args, text) => {
    expect(await start(appWith({}), args, { CHROME_PATH: '/no/chrome' }).ended).toMatchObject(refusal(text))
  })

  test('--browser without playwright-core says what to install', () => {
    const hidden = preload(`import Module from 'node:module'
      const load = Module._load
      Module._load = (name, ...rest) => load(name.replace('playwright', 'absent'), ...rest)`)
    const { status, stderr } = run(appWith({}), ['verify', '--browser'], hidden)
    expect({ status, stderr }).toEqual({
      status: 2,
      stderr: expect.stringContaining('npm install --save-dev playwright-core'),
    })
  })
})

test('a migration suggests verify, and loads none of its packages', () => {
  const hook = `export const resolve = (name, context, next) => {
    if (/^(parse5|pngjs|pixelmatch|playwright)/.test(name)) throw new Error('loaded ' + name)
    return next(name, context)
  }`
  const guard = preload(`import { register } from 'node:module'
    register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hook)}`)})`)
  const dir = commitAll(folderWith(APP))
  expect(run(dir, ['-t', 'abort'], guard)).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/pages-to-app\.js verify\n$/),
  })
  expect(run(dir, ['verify', '--help'], guard).stdout).toContain('--base <ref>')
  expect(run(dir, ['verify'], guard).stderr).toContain('loaded p')
})

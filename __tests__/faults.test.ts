// Apps that cannot be read in full, that lead in circles, or that cannot be written.
import { spawnSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { loadProject } from '../lib/project/load.js'
import { selectTransforms } from '../lib/run/selection.js'
import { STEPS } from '../transforms/index.js'
import { TRANSFORMS } from '../transforms/list.js'
import { addHelpers } from '../transforms/shared/helpers/install.js'
import { APP, BIN, commitAll, FETCHING_PAGE, folderWith, manifest, run } from './support/command.js'
import { migrateFiles } from './support/migrate.js'
import { asOrdinaryUser } from './support/permissions.js'
import { runSteps } from './support/steps.js'
import { readTree } from './support/trees.js'

const NAV = `import { useRouter } from 'next/router'
export default function Nav() {
  return <p>{useRouter().pathname}</p>
}
`
const pageWith = (specifier: string) => `import Nav from '${specifier}'\nexport default () => <Nav />\n`

describe('a file that cannot be parsed', () => {
  const nested = (open: string, close: string, depth: number) => `x = ${open.repeat(depth)}1${close.repeat(depth)}`
  function migrateWith(code: string) {
    const dir = folderWith({ ...APP, 'pages/a.js': pageWith('../nav'), 'nav.js': `${NAV}${code}\n` })
    const { project, findings } = loadProject(dir)
    return runSteps(project, [...STEPS], { findings, addHelpers, selected: selectTransforms(TRANSFORMS, {}) })
  }

  test.each([
    ['a syntax error', 'const = 1', /Unexpected token/],
    ['over 5 MB', ' '.repeat(5 * 1024 * 1024), /larger than 5 MB/],
    ['brackets that strings seem to close', nested('["]",', ']', 50_000), /nested too deeply/],
    ['a chain that only the full parse finds too long', nested('', '()', 1001), /nested too deeply/],
    ['a chain of members', nested('', ' .a', 3000), /nested too deeply/],
  ])('is named, and holds back only the routes that run it: %s', async (_, code, message) => {
    const { routes, findings } = await migrateWith(code)
    expect(Object.fromEntries(routes.map(({ route, status }) => [route, status]))).toEqual({
      '/': 'moved',
      '/a': 'stayed',
    })
    expect(findings.filter(({ code }) => /^(unreadable|failed)/.test(code))).toMatchObject([
      { code: 'unreadable-file', file: 'nav.js', message: expect.stringMatching(message) },
    ])
  })

  test.each([
    ['a sum', nested('1 + ', '', 950)],
    ['tags', nested('<a>', '</a>', 250)],
    ['brackets', nested('[', ']', 200)],
  ])('is not one that stays within the limit: %s', async (_, code) => {
    const { routes, findings } = await migrateWith(code)
    expect({ routes, findings }).toMatchObject({
      routes: [{ status: 'moved' }, { status: 'moved' }],
      findings: [{ code: 'cache-control' }],
    })
  })
})

describe('what may not be read', () => {
  const FILES = {
    ...APP,
    'tsconfig.json': '{}',
    'next.config.js': 'module.exports = {}',
    'pages/a.js': pageWith('../parts/nav'),
    'parts/nav.js': NAV,
    'uploads/a.png': '',
  }

  test.each(['parts', 'pages', 'tsconfig.json', 'next.config.js'])('stops the run if the app needs it: %s', (path) => {
    const dir = folderWith(FILES)
    asOrdinaryUser(dir, { [path]: 0 }, () => {
      expect(() => loadProject(dir)).toThrow(`${join(dir, path)}. Permission to read it is denied.`)
    })
  })

  test.each(['uploads', 'parts/nav.js'])('is otherwise named: %s', (file) => {
    const dir = folderWith(FILES)
    asOrdinaryUser(dir, { [file]: 0 }, () => {
      expect(loadProject(dir).findings).toMatchObject([{ code: 'unreadable-file', file }])
    })
  })
})

describe('links out of the app', () => {
  function appWith(files: Record<string, string>, links: Record<string, string>) {
    const top = folderWith({ 'web/package.json': manifest(), ...files })
    for (const [path, target] of Object.entries(links)) symlinkSync(join(top, target), join(top, 'web', path))
    return top
  }

  test('take no write, and a route that runs the Pages Router through one stays', () => {
    const outside = { 'out/nav.js': NAV, 'out/page.js': FETCHING_PAGE }
    const pages = {
      'web/pages/a.js': pageWith('../shared/nav'),
      'web/pages/[id].js': NAV.replace('pathname', 'asPath'),
    }
    const top = appWith({ ...outside, ...pages }, { shared: 'out', lib: 'out', loop: 'web/loop', self: 'web' })
    const { routes } = JSON.parse(run(top, ['web', '-f', '--json']).stdout)
    expect(routes).toMatchObject([
      { route: '/[id]', status: 'moved' },
      { route: '/a', status: 'stayed' },
    ])
    expect(readTree(join(top, 'out'))).toEqual({ 'nav.js': NAV, 'page.js': FETCHING_PAGE })
  })

  test('are read if they are the config', () => {
    const files = { 'config.js': `module.exports = { basePath: '/shop' }`, 'web/pages/a.js': NAV }
    const top = appWith(files, { 'next.config.js': 'config.js' })
    expect(loadProject(join(top, 'web')).project.config.basePath).toBe('/shop')
  })

  test('are named if they hold the routes', () => {
    const top = appWith({ 'out/pages/a.js': NAV }, { src: 'out' })
    expect(loadProject(join(top, 'web')).findings).toMatchObject([{ code: 'unreadable-file', file: 'src' }])
  })
})

test('import cycles end, through values, components, hooks, types and re-exports', async () => {
  const half = (own: string, other: string) => `export * from './${other}'
import Head from 'next/head'
import { useRouter } from 'next/router'
import { View${other}, title${other}, use${other}, load${other}, wrap${other}, type Context${other} } from './${other}'
export type Context${own} = Context${other}
export const title${own} = title${other}
export const View${own} = (props) => <View${other} {...props}><Head><title>{title${own}}</title></Head></View${other}>
export const use${own} = () => use${other}() ?? useRouter()
export const load${own} = (context: Context${own}) => load${other}(context)
export const wrap${own} = (page) => wrap${other}(page)
`
  const { routes, findings } = await migrateFiles({
    'parts/A.tsx': half('A', 'B'),
    'parts/B.tsx': half('B', 'A'),
    'pages/_app.tsx': `export default ({ Component, pageProps }) => (Component.getLayout ?? ((page) => page))(<Component {...pageProps} />)`,
    'pages/a.tsx': `import { ViewB, loadA, useA } from '../parts/A'
export const getServerSideProps = (context) => loadA(context)
export default () => <ViewB id={useA().query.id} />`,
    'pages/b.tsx': `import { wrapA } from '../parts/A'\nconst B = () => null\nB.getLayout = wrapA\nexport default B`,
    'pages/c.tsx': `export { default } from './d'`,
    'pages/d.tsx': `export { default } from './c'`,
  })
  expect(routes.map(({ status }) => status)).toEqual(['moved', 'moved', 'stayed', 'stayed'])
  expect(findings.filter(({ code }) => code.startsWith('failed-'))).toEqual([])
})

test('a write that the system refuses for lack of room changes nothing', () => {
  const files = { ...APP, 'pages/long.jsx': `${FETCHING_PAGE}// ${'a'.repeat(9000)}\n` }
  const dir = folderWith(files)
  const limited = ['-c', 'ulimit -f 8 && exec "$@"', 'sh', process.execPath, BIN, '-f', '-t', 'abort']
  expect(spawnSync('sh', limited, { cwd: dir, encoding: 'utf8' })).toMatchObject({
    status: 1,
    stderr: 'error: Could not write pages/long.jsx: file too large. Nothing was changed.\n',
  })
  expect(readTree(dir)).toEqual(files)
})

test('a name in an error cannot command the terminal', () => {
  const dir = commitAll(folderWith(APP))
  symlinkSync('pages', join(dir, 'a\x1b[2Jb'))
  expect(run(dir, []).stderr).toContain('uncommitted changes (a\uFFFD[2Jb)')
})

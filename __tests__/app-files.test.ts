// Which files make the app: what git ignores, submodules, sparse checkouts, and a git that fails.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { loadProject } from '../lib/project/load.js'
import { assertNothingIgnored } from '../lib/run/preconditions.js'
import { commitAll, folderWith, git, manifest, run } from './support/command.js'
import { migrateFiles } from './support/migrate.js'
import { changing, runSteps } from './support/steps.js'
import { readTree, writeTree } from './support/trees.js'

afterEach(() => void vi.unstubAllEnvs())

const PAGE = 'export default function Page() {\n  return <p>A page</p>\n}\n'
const SHELL = `import '../g.css'
export default function App({ Component, pageProps }) {
  return <main id="shell"><Component {...pageProps} /></main>
}
`
const NAV = `import { useRouter } from 'next/router'
export default function Nav() {
  return <p>{useRouter().pathname}</p>
}
`
const SITE = { 'package.json': manifest(), 'g.css': 'p { color: red }', 'pages/_app.js': SHELL, 'pages/index.js': PAGE }

const pageWith = (specifier: string) => `import Nav from '${specifier}'\nexport default () => <Nav />\n`
const under = (folder: string, files: Record<string, string>) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]))

const outcomesOf = (routes) =>
  Object.fromEntries(routes.map(({ route, reasons }) => [route, reasons.join() || 'moved']))

function migrateIn(dir: string, ...args: string[]) {
  const { status, stdout, stderr } = run(dir, ['--json', ...args])
  expect(status, stderr).toBe(0)
  const { routes, findings } = JSON.parse(stdout)
  return { routes: outcomesOf(routes), findings, tree: readTree(dir) }
}

function ignoreGlobally(patterns: string) {
  const home = folderWith({ 'git/ignore': patterns, config: '' })
  vi.stubEnv('XDG_CONFIG_HOME', home)
  vi.stubEnv('GIT_CONFIG_GLOBAL', join(home, 'config'))
}

describe('an ignored page', () => {
  test.each<[string, (top: string) => void]>([
    ['.gitignore', (top) => writeTree(top, { 'web/.gitignore': 'pages/docs/' })],
    ['a .gitignore above the app', (top) => writeTree(top, { '.gitignore': '/web/pages/docs/*.js' })],
    ['a .gitignore beside it', (top) => writeTree(top, { 'web/pages/docs/.gitignore': '*' })],
    ['info/exclude', (top) => writeTree(top, { '.git/info/exclude': 'a.js' })],
    ['the default global file', () => ignoreGlobally('docs')],
    [
      'core.excludesFile',
      (top) => git(top, ['config', 'core.excludesFile', join(folderWith({ mine: 'docs' }), 'mine')]),
    ],
  ])('stays, and keeps _app: %s', (_, ignore) => {
    const top = folderWith(under('web', { ...SITE, 'pages/docs/a.js': NAV }))
    git(top, ['init', '-q'])
    ignore(top)
    const { routes, findings, tree } = migrateIn(join(commitAll(top), 'web'))
    expect(routes).toEqual({ '/': 'moved', '/docs/a': 'ignored-file' })
    expect(tree).toMatchObject({ 'pages/docs/a.js': NAV, 'pages/_app.js': expect.stringContaining('id="shell"') })
    expect(findings.map(({ code }) => code)).not.toContain('absent-pages')
  })

  test('is not one that git tracks', () => {
    const dir = commitAll(folderWith({ ...SITE, 'pages/a.gen.js': PAGE }))
    writeTree(dir, { '.git/info/exclude': '*.gen.js' })
    expect(migrateIn(dir).routes).toEqual({ '/': 'moved', '/a.gen': 'moved' })
  })

  test.each([
    ['directly', { 'pages/docs/[slug].js': pageWith('../../nav') }],
    [
      'through an ignored file',
      { 'pages/docs/[slug].js': pageWith('../../made'), 'made/index.js': pageWith('../nav') },
    ],
    ['once it is generated', {}],
  ])('keeps its route pattern in a component that it imports %s', async (_, generated) => {
    const files = { ...SITE, 'pages/index.js': pageWith('../nav'), 'nav.js': NAV }
    const alone = await migrateFiles(files)
    const { output } = await migrateFiles({ ...files, ...generated, '.gitignore': 'pages/docs\nmade' })
    expect(alone.output['nav.js']).toContain('usePathname()')
    expect(output['nav.js']).not.toContain('usePathname()')
    expect(output).toMatchObject(generated)
    expect(Object.keys(output).filter((path) => /\.tsx?$/.test(path))).toEqual([])
  })

  test.each([
    ['a page', { 'pages/made.js': "export { default } from './index'" }, 'pages/made.js'],
    [
      'what _app exports',
      {
        'pages/_app.js': `${SHELL}export const store = new Map()\n`,
        'pages/made.js': "import { store } from './_app'\nexport default () => <p>{store.size}</p>",
      },
      'pages/made.js',
    ],
    ['nothing, and is _app', {}, 'pages/_app.js'],
  ])('holds what would have to change it, if it imports %s', async (_, files, ignored) => {
    const { routes, output } = await migrateFiles({ ...SITE, ...files, '.gitignore': ignored })
    expect(outcomesOf(routes)['/']).toBe('ignored-file')
    expect(output).toMatchObject({ ...SITE, ...files })
  })

  test('that is an API route is not moved', async () => {
    const handler = { 'pages/api/made.js': 'export default (req, res) => res.json({})' }
    const files = { ...SITE, ...handler, '.gitignore': 'pages/api/made.js' }
    const { routes, output } = await migrateFiles(files, { transforms: ['api-routes'] })
    expect(routes).toMatchObject([{ route: '/api/made', status: 'stayed' }])
    expect(output).toMatchObject(handler)
  })
})

test.each([
  ['.gitignore', 'pages/docs/', true],
  ['.gitignore', '/pages/docs', true],
  ['.gitignore', '**/pages/**/*.gen.js', true],
  ['.gitignore', 'pages/docs/*', true],
  ['.gitignore', 'pages/changelog.js', true],
  ['pages/.gitignore', 'v1.2', true],
  ['.gitignore', 'docs', false],
  ['.gitignore', 'pages/**/*.css\npages/**/*.d.ts\npages/.DS_Store', false],
  ['.gitignore', 'pages/api/made/', false],
  ['.gitignore', 'site/pages/docs\n.next/server/pages\n# pages/docs', false],
])('with no such page on disk, %s with %j keeps _app: %s', async (file, lines, isKept) => {
  const { routes, output } = await migrateFiles({ ...SITE, [file]: lines })
  expect(outcomesOf(routes)).toEqual({ '/': 'moved' })
  expect('pages/_app.js' in output).toBe(isKept)
})

test('only the line that ignores absent pages is named, also above the app', () => {
  const top = commitAll(folderWith({ ...under('web', SITE), '.gitignore': 'site/pages/docs\nweb/pages/docs' }))
  expect(loadProject(join(top, 'web')).project.absentPages).toMatchObject([{ file: '../.gitignore', line: 2 }])
})

describe('another repository in the app', () => {
  function withSubmodule(path: string, inside: Record<string, string>, files: Record<string, string> = {}) {
    const dir = commitAll(folderWith({ ...SITE, ...files }))
    git(dir, ['-c', 'protocol.file.allow=always', 'submodule', 'add', '-q', commitAll(folderWith(inside)), path])
    return commitAll(dir)
  }
  const USERS = { 'pages/nav.js': pageWith('../ui/Nav'), 'pages/plain.js': pageWith('../ui/Plain') }

  test.each([
    ['a submodule', () => withSubmodule('ui', { 'Nav.js': NAV, 'Plain.js': PAGE }, USERS)],
    [
      'a clone',
      () => {
        const dir = commitAll(folderWith({ ...SITE, ...USERS }))
        writeTree(join(dir, 'ui'), { 'Nav.js': NAV, 'Plain.js': PAGE })
        commitAll(join(dir, 'ui'))
        return dir
      },
    ],
  ])('is never written, and holds the route that needs the Pages Router from it: %s', (_, create) => {
    const dir = create()
    expect(migrateIn(dir, '--force').routes).toEqual({ '/': 'moved', '/nav': 'pages-only-package', '/plain': 'moved' })
    expect(readTree(join(dir, 'ui'))).toEqual({ 'Nav.js': NAV, 'Plain.js': PAGE })
  })

  test('keeps its pages, and _app for them', () => {
    const { routes, tree } = migrateIn(withSubmodule('pages/docs', { 'a.js': NAV }))
    expect(routes).toEqual({ '/': 'moved', '/docs/a': 'in-submodule' })
    expect(tree).toMatchObject({ 'pages/docs/a.js': NAV, 'pages/_app.js': expect.anything() })
  })

  test('that is not checked out holds the routes that import from it', () => {
    const dir = withSubmodule('ui', { 'Nav.js': NAV, 'Plain.js': PAGE }, USERS)
    git(dir, ['submodule', 'deinit', '-q', 'ui'])
    expect(migrateIn(dir).routes).toEqual({ '/': 'moved', '/nav': 'not-checked-out', '/plain': 'not-checked-out' })
  })

  test('that is not checked out keeps _app, if it is among the pages', () => {
    const dir = withSubmodule('pages/docs', { 'a.js': NAV })
    git(dir, ['submodule', 'deinit', '-q', 'pages/docs'])
    const { routes, findings, tree } = migrateIn(dir)
    expect(routes).toEqual({ '/': 'moved' })
    expect(findings).toContainEqual(expect.objectContaining({ code: 'absent-pages', file: '.gitmodules' }))
    expect(Object.keys(tree).filter((path) => path.startsWith('pages/'))).toEqual(['pages/_app.js'])
  })
})

describe('a sparse checkout', () => {
  test.each([[[]], [['--force']], [['--dry-run']], [['--check']]])(
    'that hides part of the app is refused: %j',
    (args) => {
      const dir = commitAll(folderWith({ ...SITE, 'pages/shop/a.js': PAGE, 'pages/admin/users.js': PAGE }))
      git(dir, ['sparse-checkout', 'set', 'pages/shop'])
      const before = readTree(dir)
      expect(run(dir, args)).toMatchObject({
        status: 2,
        stdout: '',
        stderr: expect.stringContaining('pages/admin/users.js'),
      })
      expect(readTree(dir)).toEqual(before)
    },
  )

  test('that hides other folders holds only the routes that import from them', () => {
    const app = under('web', { ...SITE, 'pages/nav.js': pageWith('../../ui/Nav') })
    const top = commitAll(folderWith({ ...app, 'ui/Nav.js': NAV, 'docs/pages/a.js': PAGE }))
    git(top, ['sparse-checkout', 'set', 'web'])
    expect(migrateIn(join(top, 'web')).routes).toEqual({ '/': 'moved', '/nav': 'not-checked-out' })
  })
})

describe('a new file', () => {
  test('goes where git does not ignore it', () => {
    ignoreGlobally('lib/')
    const dir = commitAll(folderWith({ ...SITE, 'pages/[id].js': NAV }))
    expect(Object.keys(migrateIn(dir).tree)).toContain('helpers/navigation/route.js')
    expect(git(dir, ['ls-files', '--others', '--ignored', '--exclude-standard']).toString()).toBe('')
  })

  test('is not written if git says in the end that it ignores it', async () => {
    const dir = commitAll(folderWith({ ...SITE, '.gitignore': '*.js\n!*.js' }))
    const { project, checkout } = loadProject(dir)
    const migration = await runSteps(project, [changing({ path: 'lib/[a].js', text: '' })])
    assertNothingIgnored(migration, checkout)
    writeTree(dir, { '.git/info/exclude': 'lib/' })
    expect(() => assertNothingIgnored(migration, checkout)).toThrow(
      'Git ignores lib/[a].js, by .git/info/exclude:1:lib/.',
    )
  })
})

test.each<[string, (dir: string) => void, RegExp]>([
  ['a corrupt index', (dir) => writeTree(dir, { '.git/index': 'broken' }), /index file smaller than expected/],
  ['a bad config', (dir) => writeTree(dir, { '.git/config': '[' }), /bad config line/],
  ['another owner', () => vi.stubEnv('GIT_TEST_ASSUME_DIFFERENT_OWNER', '1'), /dubious ownership[^]*safe\.directory/],
  [
    'lost objects',
    (dir) =>
      rmSync(join(dir, '.git/objects', git(dir, ['rev-parse', 'HEAD']).toString().slice(0, 2)), { recursive: true }),
    /bad object HEAD/,
  ],
  ['no git', () => vi.stubEnv('PATH', folderWith({})), /git is not installed/],
])("a write is refused with git's own reason: %s", (_, spoil, reason) => {
  const dir = commitAll(folderWith(SITE))
  vi.stubEnv('LC_ALL', 'C')
  ignoreGlobally('')
  spoil(dir)
  expect(run(dir, [])).toMatchObject({ status: 2, stderr: expect.stringMatching(reason) })
  expect(readTree(dir)).toEqual(SITE)
  expect(run(dir, ['--dry-run'])).toMatchObject({ status: 0, stdout: expect.stringContaining('app/page.js') })
})

// The app changes between two runs. A later run must not drop the change.
import { describe, expect, test } from 'vitest'
import {
  app,
  BANK,
  BY_DEFAULT,
  BY_PROP,
  BY_ROLE,
  type Edit,
  expectAllMoved,
  expectHeld,
  FLAGGED,
  FRAMED,
  inApp,
  inDocument,
  inShell,
  messagesOf,
  page,
  PAGE,
  replace,
  RETURN,
  secondRun,
  WITH_ROLE,
  withApp,
  write,
} from './support/between-runs.js'
import { migrateFiles, type Files } from './support/migrate.js'

describe.each([false, true])('with a history: %s', (hasHistory) => {
  const REDIRECT = "useEffect(() => { if (!user) router.replace('/login') }, [user])"
  const BYPASS = 'if (PUBLIC.includes(useRouter().pathname)) return ' + PAGE

  test.each<[string, Edit, string, Files?]>([
    ['a gate', inApp(PAGE, `<Gate>${PAGE}</Gate>`), 'pages/_app.js app/providers.js lacks `<Gate>` around the page'],
    ['an effect', inApp(RETURN, `const router = useRouter()\n${REDIRECT}\nreturn (`), "replace('/login')"],
    ['an early return', inApp(RETURN, 'if (!user) return null\nreturn ('), 'lacks `if (!user) return null`'],
    ['a prop', inApp('user={user}', 'user={user} strict'), 'strict>`'],
    ['an import', inApp("import '../site.css'", "import '../site.css'\nimport '../lib/audit'"), 'lib/audit'],
    [
      'a stylesheet',
      inApp("import '../site.css'", "import '../site.css'\nimport '../print.css'"),
      'pages/_app.js app/layout.js lacks `import',
    ],
    ['a title', inApp('Bank', 'Savings'), '<title>Savings</title>'],
    ['a tag', inApp('</Head>', '<meta name="robots" content="noindex" /></Head>'), 'noindex'],
    [
      'a static that a provider reads',
      inApp('user={user}', 'user={user} wide={Component.wide}'),
      'wide={settings.wide}',
    ],
    [
      'a wrapper of its export',
      inApp(
        /export default (function App[^]*)/,
        "import { withLogin } from 'login'\n$1\nexport default withLogin(App)",
      ),
      'cannot be carried over',
    ],
    [
      'a script',
      inDocument('<Main />', '<script src="/consent.js" /><Main />'),
      'pages/_document.js app/layout.js lacks `<script src="/consent.js" />`',
    ],
    ['a language', inDocument('"en"', '"de"'), 'lang="de"'],
    [
      'a wrapper less',
      inApp(/<Gate>(.*)<\/Gate>/, '$1'),
      'app/providers.js It has `<Gate>`',
      withApp(`<Frame><Gate>${PAGE}</Gate></Frame>`),
    ],
    ['a prop less', inApp(' optional', ''), '<Gate optional>', withApp(`<Gate optional>${PAGE}</Gate>`)],
    ['a shorter list', inApp(", '/accounts'", ''), "PUBLIC = ['/']", withApp(`<Gate>${PAGE}</Gate>`, BYPASS)],
    [
      'a way around the gate less',
      inApp(/if \(PUBLIC.*/, ''),
      '`<Gate>` around the page',
      withApp(`<Gate>${PAGE}</Gate>`, BYPASS),
    ],
    ['a condition', inApp('!user', '!user?.isAdmin'), 'isAdmin', withApp(FRAMED, 'if (!user) return null')],
    ['a dependency', inApp('[]', '[user]'), '[user]', withApp(FRAMED, 'useEffect(() => { console.info(1) }, [])')],
    [
      'a wider gate',
      inApp(/<Frame><Gate>(.*)<\/Gate><\/Frame>/, '<Gate><Frame>$1</Frame></Gate>'),
      '`<Frame>` around the page',
      withApp(`<Frame><Gate>${PAGE}</Gate></Frame>`),
    ],
    ['a first page with a role', write('pages/admin.js', page('Admin', WITH_ROLE)), 'pageProps.role', withApp(BY_PROP)],
  ])('%s holds the remaining routes', async (_, edit, message, start) => {
    const migration = await secondRun([edit], { start, hasHistory })
    expectHeld(migration, 'shell-drift', message)
    expect(messagesOf(migration, 'shell-drift')).toMatch(/already moved .*: \/\./)
  })

  test.each<[string, ...Edit[]]>([
    ['a comment', inApp(RETURN, '// Who is it?\nreturn ( /* all pages */')],
    ['another style', inShell(/'/g, '"'), inShell(/useUser\(\)/, '(useUser(\n));'), inApp('Bank', '\n Bank\n')],
    [
      'other names in the shell',
      inShell('const user', 'const visitor'),
      inShell('{user}', '{visitor}'),
      inShell('Providers(', 'Site('),
    ],
    [
      'a shell under the name that release 727f74a gave it',
      inShell(/\/\/ Wraps every page.*/, ''),
      ({ 'app/providers.js': shell, ...files }) => ({ ...files, 'app/app.js': shell }),
      replace('app/layout.js', './providers', './app'),
      replace('app/layout.js', /\/\/ Stands for.*/, ''),
    ],
    [
      'more in the shell',
      inShell('{children}', '{children}<footer>Bank</footer>'),
      inShell('const user', 'console.info(1)\nconst user'),
    ],
    ['more in the layout', replace('app/layout.js', '<body>', '<body className="new"><aside />')],
    [
      'a gate in both',
      inApp(PAGE, `<Gate>${PAGE}</Gate>`),
      inShell('{children}', '<Gate>{children}</Gate>'),
      inShell(/import .*parts'/, "import { Frame, Gate, useUser } from '../components/parts'"),
    ],
    [
      'an effect in both, each with its own router',
      inApp(RETURN, `const router = useRouter()\n${REDIRECT}\nreturn (`),
      inShell(/import .*\n/g, ''),
      inShell(
        "'use client'",
        "'use client'\nimport { useRouter } from 'next/navigation'\nimport { useEffect } from 'react'\nimport { Frame, useUser } from '../components/parts'",
      ),
      inShell('useUser()', `useUser()\nconst router = useRouter()\n${REDIRECT}`),
    ],
    [
      'a list of paths in both, each with its own hook',
      inApp(
        RETURN,
        'const router = useRouter()\nif (!user && !PUBLIC.includes(router.pathname)) return null\nreturn (',
      ),
      inShell("'use client'", "'use client'\nimport { usePathname } from 'next/navigation'"),
      inShell(
        'useUser()',
        'useUser()\nconst path = usePathname()\nif (!user && !PUBLIC.includes(path)) {\nreturn null\n}',
      ),
    ],
    [
      'a wrapper in a file of its own',
      write(
        'app/chrome.js',
        "import { Frame } from '../components/parts'\nexport const Chrome = ({ user, children }) => <Frame user={user}>{children}</Frame>\n",
      ),
      inShell(/<(\/?)Frame/g, '<$1Chrome'),
      inShell("'use client'", "'use client'\nimport { Chrome } from './chrome'"),
    ],
  ])('%s holds nothing', async (_, ...edits) => expectAllMoved(await secondRun(edits, { hasHistory })))

  test('a page that gained a flag moves below its guard', async () => {
    const edit = write('pages/accounts.js', page('Accounts', 'Accounts.auth = true\n'))
    const migration = await secondRun([edit], { start: withApp(FLAGGED), hasHistory })
    expectAllMoved(migration)
    const { entries } = migration.after.routes.find(({ pattern }) => pattern === '/accounts')!
    expect(entries.map((path) => migration.after.text(path)).join()).toContain('Gate')
  })

  test('a flag that a merge put in a moved page is reported', async () => {
    const edit = write('app/page.js', page('Home', 'Home.auth = true\n'))
    const migration = await secondRun([edit], { start: withApp(FLAGGED), hasHistory })
    expectHeld(migration, 'shell-drift', 'app/page.js / has already moved, so `auth` does not get it')
  })

  test("a page whose role is not the one in the shell's table stays", async () => {
    const start = { ...withApp(BY_ROLE), 'pages/accounts.js': page('Accounts', "Accounts.role = 'user'\n") }
    const migration = await secondRun([replace('pages/accounts.js', "'user'", "'admin'")], { start, hasHistory })
    expectHeld(migration, 'shell-drift', "Its statics are `{ role: 'admin' }`")
  })

  test.each<[string, string, string, string, Files?]>([
    ['a flag', FLAGGED, page('Late', 'Late.auth = true\n'), 'It sets `auth`'],
    [
      'a role',
      BY_ROLE,
      "const Late = () => <p />\nexport default Object.assign(Late, { role: 'admin' })\n",
      'It sets `role`',
    ],
    [
      'a class member',
      FLAGGED,
      "import { Component } from 'react'\nexport default class Late extends Component {\n static auth = true\n render() { return <p /> }\n}\n",
      'It sets `auth`',
    ],
    [
      'a flag from a wrapper',
      FLAGGED,
      "import { secure } from '../lib/secure'\nexport default secure(() => <p />)\n",
      'It sets `auth`',
      { 'lib/secure.js': 'export function secure(Page) {\n Page.auth = true\n return Page\n}\n' },
    ],
    ['a prop for `_app`', BY_PROP, page('Late', WITH_ROLE), '`pageProps.role`'],
    [
      'no flag, where the guard is the default',
      BY_DEFAULT,
      page('Late'),
      hasHistory ? '`<Gate>…</Gate>`' : 'guards some routes',
    ],
  ])('a page with %s that arrives after `_app` has gone stays', async (_, tree, text, message, more) => {
    const story = { start: { ...withApp(tree), ...more }, routes: [], hasHistory }
    expectHeld(await secondRun([write('pages/late.js', text)], story), 'page-needs-app', message)
  })

  test('a late page that needs only the shell moves', async () =>
    expectAllMoved(await secondRun([write('pages/late.js', page('Late'))], { routes: [], hasHistory })))

  test('once `_app` is restored, a late page moves below its guard', async () => {
    const start = { ...withApp(FLAGGED), 'pages/accounts.js': page('Accounts', 'Accounts.auth = true\n') }
    const edits = [write('pages/late.js', page('Late', 'Late.auth = true\n')), write('pages/_app.js', app(FLAGGED))]
    const migration = await secondRun(edits, { start, routes: [], hasHistory })
    expectAllMoved(migration)
    const { entries } = migration.after.routes.find(({ pattern }) => pattern === '/late')!
    expect(entries.map((path) => migration.after.text(path)).join()).toContain('Gate')
  })
})

describe('what only the history tells', () => {
  const hasHistory = true

  test('a wrapper that the user added to the shell holds nothing', async () => {
    const edits = [inShell('{children}', '<section>{children}</section>'), inApp(RETURN, '// A note.\nreturn (')]
    expectAllMoved(await secondRun(edits, { hasHistory }))
  })

  test('a script that left `_document` is reported', async () => {
    const script = '<script src="/track.js" />'
    const start = inDocument('<Main />', `${script}<Main />`)(BANK)
    expectHeld(await secondRun([inDocument(script, '')], { start, hasHistory }), 'shell-drift', script)
  })

  test('a new default guard is reported for the routes that moved without it', async () => {
    const edit = write('pages/_app.js', app(BY_DEFAULT))
    const migration = await secondRun([edit], { start: withApp(`<Frame>${PAGE}</Frame>`), hasHistory })
    expectHeld(migration, 'shell-drift', '`<Gate>…</Gate>` around pages that had nothing')
  })

  test('a changed guard is reported for the routes below the old one', async () => {
    const start = {
      ...withApp(FLAGGED),
      'pages/index.js': page('Home', 'Home.auth = true\n'),
      'pages/accounts.js': page('Accounts', 'Accounts.auth = true\n'),
    }
    const migration = await secondRun([inApp('<Gate>', '<Gate verified>')], { start, hasHistory })
    expectHeld(migration, 'shell-drift', '`<Gate verified>…</Gate>` around pages that had `<Gate>…</Gate>`')
  })

  test('a late page with no flag moves where `_app` guarded only those with one', async () => {
    const start = { ...withApp(FLAGGED), 'pages/accounts.js': page('Accounts', 'Accounts.auth = true\n') }
    expectAllMoved(await secondRun([write('pages/late.js', page('Late'))], { start, routes: [], hasHistory }))
  })
})

test('drift is reported when no route is left, and when `routes` is not selected', async () => {
  const { output } = await migrateFiles(BANK)
  const files = { ...output, 'pages/_app.js': app(`<Gate>${FRAMED}</Gate>`) }
  for (const transforms of [undefined, ['abort']])
    expectHeld(await migrateFiles(files, { transforms }), 'shell-drift', '`<Gate>` around the page')
})

test('a class in TypeScript under `src/` is compared too, its types aside', async () => {
  const shared = Object.entries(BANK).filter(([path]) => !path.startsWith('pages/_'))
  const start: Files = {
    ...Object.fromEntries(shared.map(([path, text]) => [path.replace(/^(?=\w+\/)/, 'src/'), text])),
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    'src/pages/_app.tsx': `import NextApp from 'next/app'
import { Frame } from '@/components/parts'
export default class App extends NextApp {
  state = { isReady: false }
  render() {
    const { Component, pageProps } = this.props
    return <Frame>${PAGE}</Frame>
  }
}
`,
  }
  const { output } = await migrateFiles(start, { routes: ['/'] })
  const edited = (old: string, text: string) => migrateFiles(replace('src/pages/_app.tsx', old, text)(output))
  expectAllMoved(await edited('state =', 'state: { isReady: boolean } ='))
  expectAllMoved(await edited('@/components', '../components'))
  const check = "componentDidMount() { if (!document.cookie) window.location.assign('/login') }"
  expectHeld(await edited('render()', `${check}\nrender()`), 'shell-drift', 'componentDidMount')
})

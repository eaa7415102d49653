// Each blocker gives one verdict for the many ways in which an app can say the same thing.
import { describe, expect, test } from 'vitest'
import { projectFromFiles } from '../lib/project/load.js'
import { isTranspiled, mayExport } from '../transforms/shared/next/settings.js'
import { migrateFiles, type Files } from './support/migrate.js'

const PAGE = 'export default function Page() { return <p /> }\n'

async function reasonsOf(files: Files) {
  const { routes } = await migrateFiles({ 'pages/index.js': PAGE, ...files })
  return routes.find(({ route }) => route === '/')!.reasons
}

describe('script-policy', () => {
  const config = (code: string) => ({
    'next.config.js': `${code}
      module.exports = { headers: () => [{ source: '/', headers: [{ key: 'Content-Security-Policy', value: policy }] }] }`,
  })

  test.each([
    `const policy = "script-src 'self'" /* no 'unsafe-inline' */`,
    `const policy = ["script-src 'self'", "style-src 'unsafe-inline'"].join(';')`,
    `const policy = ['script-src', "'self'", local && "'unsafe-inline'"].filter(Boolean).join(' ')`,
    `const policy = build({ scriptSrc: ["'self'", ...(local ? ["'unsafe-inline'"] : [])] })`,
    `let policy = "script-src 'self'"; if (local) policy += " 'unsafe-inline'"`,
    `const policy = "script-src 'unsafe-inline' 'sha256-abc'"`,
    `const policy = "default-src 'self'"`,
  ])('forbids inline scripts: %s', async (code) => {
    expect(await reasonsOf(config(code))).toEqual(['script-policy'])
  })

  test.each([
    `const NAME = 'script-src'; const policy = \`\${NAME} 'self' 'unsafe-inline'\` // no nonce`,
    `const policy = "script-src 'self' " + "'unsafe-inline';"`,
    `const policy = ['script-src', "'self'", "'unsafe-inline'"].join(' ')`,
    `const ANY = "'unsafe-inline'"; const policy = build({ 'script-src': ["'self'", ANY] })`,
    `const { UNSAFE_INLINE } = require('csp-header'); const policy = build({ 'script-src': [UNSAFE_INLINE] })`,
    `let policy = ''; policy += 'script-src'; policy += " 'unsafe-inline'"; policy += ';'`,
    `const policy = "frame-ancestors 'none'" // script-src 'self'`,
  ])('allows them: %s', async (code) => {
    expect(await reasonsOf(config(code))).toEqual([])
  })
})

test.each<[Files, string[]]>([
  [
    { 'next.config.js': `module.exports = secure({ contentSecurityPolicy: { directives: { scriptSrc: "'self'" } } })` },
    ['script-policy'],
  ],
  [{ 'next.config.js': `module.exports = { images: { contentSecurityPolicy: "default-src 'self'" } }` }, []],
  [{ 'server.js': `require('next')(); server.use(require('helmet')())` }, ['script-policy']],
  [{ 'server.js': `require('next')(); server.use(require('helmet')({ contentSecurityPolicy: false }))` }, []],
  [{ 'deploy/nginx.conf': `add_header Content-Security-Policy "script-src 'self'";` }, ['script-policy']],
  [
    { 'pages/api/a.js': `export default (req, res) => res.setHeader('Content-Security-Policy', "script-src 'self'")` },
    [],
  ],
  [
    { 'next.config.js': `module.exports = { turbopack: { resolveAlias: { react: 'preact/compat' } } }` },
    ['react-alias'],
  ],
  [
    {
      'next.config.js': `module.exports = { webpack(c) { for (const name of ['react']) c.resolve.alias[name] = at(name); return c } }`,
    },
    ['react-alias'],
  ],
  [{ 'next.config.js': `module.exports = require('next-plugin-preact')({})` }, ['react-alias']],
  [
    {
      'next.config.js': `module.exports = { webpack(c) { c.resolve.alias['react-native'] = 'react-native-web'; return c } }`,
    },
    [],
  ],
])('a policy or an alias in %j', async (files, reasons) => {
  expect(await reasonsOf(files)).toEqual(reasons)
})

describe('masked-url', () => {
  const page = (body: string) => ({
    'pages/index.js': `import Router, { useRouter } from 'next/router'; import Link from 'next/link'; import { Box } from 'ui'
      export default function Page(props) { const nav = useRouter(); ${body} }`,
  })

  test.each([
    `const { push: go } = nav; return <p onClick={() => go('/?a=1', '/a')} />`,
    `return <p onClick={() => Router.replace({ query: { a: 1 } }, '/a')} />`,
    `return <p onClick={() => props.router.push('/?a=1', '/a')} />`,
    'return <p onClick={() => nav.push(`${nav.pathname}?photo=1`, nav.asPath)} />',
    `return <Link as={props.shown} href="/?a=1" />`,
  ])('masks: %s', async (body) => {
    expect(await reasonsOf(page(body))).toEqual(['masked-url'])
  })

  test.each([
    `return <p>{nav.asPath.replace('/', '/a')}</p>`,
    'const to = (path) => `${path}?${props.q}`; return <p onClick={() => nav.push(to(nav.pathname), to(props.path))} />',
    `return <Box as={Link} href="/" />`,
    `return <Box as={props.tag} href="/" />`,
    `return <Link href="/a/[id]" as={'/a/' + props.id} />`,
  ])('does not mask: %s', async (body) => {
    expect(await reasonsOf(page(body))).toEqual([])
  })
})

describe('rewritten-url', () => {
  const READS_QUERY = {
    'pages/index.js': `import { useRouter } from 'next/router'; export default function Page() { return <p>{useRouter().query.a}</p> }`,
  }
  const config = (destination: string) => ({
    'next.config.js': `const to = process.env.API
      module.exports = { rewrites: () => [{ source: '/x/:a', destination: ${destination} }] }`,
  })
  const middleware = (code: string) => ({
    'middleware.js': `import { NextResponse as Next } from 'next/server'
      export function middleware(request) { const url = request.nextUrl.clone(); url.pathname = '/'; ${code}; return Next.rewrite(url) }`,
  })

  test.each<[Files, string[]]>([
    [config("'/'"), ['rewritten-url']],
    [config('urlOfHome()'), ['rewritten-url']],
    [config('`${to}/x`'), []],
    [middleware("const { searchParams: search } = url; search.set('a', 1)"), ['rewritten-url']],
    [middleware("url.search = 'a=1'; url.host = 'example.com'"), []],
    [middleware("/* url.search = 'a=1' */"), []],
  ])('%j', async (files, reasons) => {
    expect(await reasonsOf({ ...READS_QUERY, ...files })).toEqual(reasons)
  })
})

test.each([
  ['const { state: entry } = window.history; return <p>{entry.key}</p>', ['next-data']],
  ['const { __NEXT_DATA__: data } = window; return <p>{data.page}</p>', ['next-data']],
  ['return <button onClick={() => history.state.idx && history.back()} />', []],
  ['const { state } = window.history; return <p>{state.own}</p>', []],
])('next-data: %s', async (body, reasons) => {
  expect(await reasonsOf({ 'pages/index.js': `export default function Page() { ${body} }` })).toEqual(reasons)
})

describe('settings of next.config', () => {
  const projectOf = (config: string) =>
    projectFromFiles({ 'package.json': '{}', 'next.config.js': config, 'list.js': `module.exports = ['ui']` })

  test.each([
    [`module.exports = { transpilePackages: [...require('./list')] }`, true],
    [`const config = {}; config.transpilePackages = ['a'].concat('ui'); module.exports = config`, true],
    [`module.exports = { transpilePackages: ['a' /* , 'ui' */] }`, false],
  ])('transpilePackages: %s', (config, expected) => {
    expect(isTranspiled(projectOf(config), 'ui')).toBe(expected)
  })

  test.each([
    [`const mode = process.env.CI ? 'export' : undefined; module.exports = { output: mode }`, true],
    [`module.exports = { output: process.env.CI ? 'standalone' : undefined, distDir: 'export' }`, false],
  ])('output: %s', (config, expected) => {
    expect(mayExport(projectOf(config))).toBe(expected)
  })
})

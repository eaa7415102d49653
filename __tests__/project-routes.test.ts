import { describe, expect, it } from 'vitest'
import { projectFromFiles } from '../lib/project/load.js'

const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, '']))
const listed = ({ routes }) => routes.map(({ kind, pattern }) => `${kind} ${pattern}`)

describe('routes', () => {
  it('reads pages/', () => {
    const pages = ['_app.tsx', '_document.tsx', 'index.tsx', '404.tsx', 'api/a.ts', 'apiary.tsx', 'types.d.ts', 'a.css']
    const project = projectFromFiles(
      empty('src/middleware.ts', ...[...pages, '[a]/[[...b]]/index.tsx'].map((path) => `src/pages/${path}`)),
    )
    expect(listed(project)).toEqual(['page /', 'error /404', 'page /[a]/[[...b]]', 'handler /api/a', 'page /apiary'])
    expect(project.routes[2].params).toEqual([
      { name: 'a', kind: 'single' },
      { name: 'b', kind: 'optional-catch-all' },
    ])
    const { sourceRoot, appFile, middlewareFile, isTypeScript } = project
    expect([sourceRoot, appFile, middlewareFile, isTypeScript]).toEqual([
      'src/',
      'src/pages/_app.tsx',
      'src/middleware.ts',
      true,
    ])
  })

  it('reads app/', () => {
    const files = [
      ...['(shop)/layout', '(shop)/page', '(shop)/cart/layout', '(shop)/cart/page', '(shop)/@side/default'],
      ...['(shop)/cart/@modal/(..)photo/[id]/page', '(docs)/layout', '(docs)/%5Fa/page', '_private/page'],
      ...['feed.xml/route', 'not-found', '(shop)/cart/view'],
    ]
    const project = projectFromFiles(empty(...files.map((path) => `app/${path}.js`)))
    expect(listed(project)).toEqual([
      'page /',
      'error /404',
      'page /_a',
      'page /cart',
      'handler /feed.xml',
      'page /photo/[id]',
    ])
    expect(project.rootLayouts).toEqual(['app/(docs)/layout.js', 'app/(shop)/layout.js'])
    expect(project.routes[3].entries).toEqual(
      ['(shop)/cart/page', 'not-found', '(shop)/layout', '(shop)/@side/default', '(shop)/cart/layout'].map(
        (path) => `app/${path}.js`,
      ),
    )
  })

  it('obeys pageExtensions, also when a change sets them', () => {
    const before = projectFromFiles(empty('pages/_app.page.js', 'pages/a.page.js', 'pages/b.js', 'pages/c.mdx'))
    const project = before.with([
      { path: 'next.config.js', text: "exports = module.exports = { pageExtensions: ['page.js', 'mdx'] }" },
    ])
    expect(listed(project)).toEqual(['page /a', 'page /c'])
    expect(project.appFile).toBe('pages/_app.page.js')
  })

  it.each([
    ['export const { getServerSideProps } = make()', 'getServerSideProps'],
    ["export { load as getStaticProps } from '../lib'", 'getStaticProps'],
    ["export * from '../lib'", 'getServerSideProps'],
    ['function P() {}\nP.getInitialProps = f\nexport default wrap(options)(P)', 'getInitialProps'],
    ['export default function P() {}\n;(P as any).getInitialProps = f', 'getInitialProps'],
    ['export default class extends C { static async getInitialProps() {} }', 'getInitialProps'],
    ["export { Legacy as default } from '../lib'", 'getInitialProps'],
    ["import { Legacy } from '../lib'\nexport default wrap(Legacy)", 'getInitialProps'],
    ["import { withUser } from '../lib'\nexport default withUser(() => null)", 'getInitialProps'],
    ["import { Legacy } from '../lib'\nexport default () => Legacy.getInitialProps", undefined],
    ['// getServerSideProps\nconst getStaticProps = 1\nexport default 1', undefined],
  ])('sees the data function of %j', (text, data) => {
    const lib = `export const load = 1, getServerSideProps = 1, Legacy = () => null
      Legacy.getInitialProps = load
      export function withUser(Page) { const Wrapped = () => null; Wrapped.getInitialProps = load; return Wrapped }`
    expect(projectFromFiles({ 'pages/a.tsx': text, 'lib.js': lib }).routes[0].data).toBe(data)
  })
})

describe('next.config', () => {
  const configOf = (text) =>
    projectFromFiles({
      'next.config.ts': text,
      'shared.js': "module.exports = { basePath: '/docs', i18n: {} }",
      'names.ts': "export const BASE = '/docs'",
    }).config

  it.each([
    "module.exports = { 'basePath': `/docs`, i18n }",
    "const name = 'docs', basePath = `/${name}`\nexport default { basePath, i18n } satisfies NextConfig",
    "const base = { basePath: '/old', i18n }\nexport default { ...base, basePath: '/' + 'docs' }",
    "export default async (phase) => { if (phase) return { basePath: '/docs' }\nreturn { basePath: '/docs', i18n } }",
    "module.exports = require('mdx')({ extension })(withX({ basePath: '/docs', i18n }, { silent: true }))",
    "module.exports = withPlugins([[withA, { a: 1 }]], { basePath: '/docs', i18n })",
    "const c = { basePath: '/docs', i18n }\nmodule.exports = () => [withA].reduce((all, plugin) => plugin(all), c)",
    "let c = { basePath: '/docs' }\nif (a) c.i18n = {}\nif (b) c = withA(c)\nexport default c",
    "const c = { basePath: '/docs', i18n }\nexport default process.env.A ? withA(c) : c",
    "module.exports = { basePath: '/docs', i18n }\nmodule.exports = withA(module.exports)",
    "const withI18n = (c) => ({ ...c, i18n })\nexport default withI18n({ basePath: '/docs' })",
    "module.exports = (phase, all) => withPlugins([], { basePath: '/docs', i18n })(phase, { all })",
    "module.exports = Object.assign({}, { basePath: '/docs' }, a && { i18n })",
    "module.exports = { ...require('./shared') }",
    "const { basePath } = require('./shared')\nmodule.exports = { basePath, i18n }",
    "import { BASE } from './names'\nexport default { basePath: BASE, i18n }",
  ])('reads %j', (text) => {
    const { basePath, settings, unreadable } = configOf(text)
    expect([basePath, [...settings.keys()].sort(), unreadable]).toEqual(['/docs', ['basePath', 'i18n'], []])
  })

  it.each([
    'export default {\nbasePath: process.env.BASE }',
    "export default {\nbasePath: a ? '/a' : '/b' }",
    "export default {\n...(a && { basePath: '/a' }) }",
    "const c = {}\nif (a) c.basePath = '/a'\nexport default c",
    "const c = { basePath: '/a' }\nif (a) delete c.basePath\nexport default c",
    "const env = require('env').create({ server: {} })\nmodule.exports = { basePath: env.BASE }",
    'const a = b, b = a\nexport default { basePath: a }',
    'const a = { b: a.b }\nexport default { basePath: a.b }',
  ])('does not guess at %j', (text) => {
    expect(configOf(text)).toMatchObject({
      basePath: '',
      unreadable: [{ file: 'next.config.ts', line: 2, setting: 'basePath' }],
    })
  })

  it('does not guess at a list that is added to', () => {
    const text = "const c = { pageExtensions: ['js'] }\nc.pageExtensions.push('mdx')\nexport default c"
    expect(configOf(text).unreadable).toMatchObject([{ line: 2, setting: 'pageExtensions' }])
  })

  it('reads each of the values that matter', () => {
    const text =
      "const md = ['mdx']\nexport default { pageExtensions: ['js', ...md], trailingSlash: true, output: 'export' }"
    expect(configOf(text)).toMatchObject({ pageExtensions: ['js', 'mdx'], trailingSlash: true, output: 'export' })
  })
})

describe('the Next.js version', () => {
  it.each([
    ['^14.1.0', undefined, '14.1.0'],
    ['13 || 15', undefined, '13.0.0'],
    ['^15.0.0', '15.5.1', '15.5.1'],
    ['latest', '16.0.0-canary.3', '16.0.0-canary.3'],
    ...['latest', 'canary', '*', 'workspace:*', 'catalog:'].map((range) => [range, undefined, undefined]),
  ])('of %s with %s installed is %s', (next, version, expected) => {
    const project = projectFromFiles({
      'package.json': JSON.stringify({ dependencies: { next } }),
      'node_modules/next/package.json': JSON.stringify({ version }),
    })
    expect(project.nextVersion).toBe(expected)
  })
})

it('takes the style of most files', () => {
  const loud = 'import a from "a";\r\nif (a) {\r\n\ta();\r\n}\r\n'
  const project = projectFromFiles({ 'pages/a.js': loud, 'pages/b.js': loud, 'pages/c.js': "import a from 'a'\n" })
  expect(project.style).toEqual({ quote: '"', semicolon: ';', indent: '\t', eol: '\r\n' })
})

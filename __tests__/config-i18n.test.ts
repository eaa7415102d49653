// `i18n` that reaches next.config in some other way than as a key of the exported object.
import { describe, expect, test } from 'vitest'
import { projectFromFiles } from '../lib/project/load.js'
import { migrateFiles } from './support/migrate.js'

const ADDED = "basePath: '/docs', i18n: { locales: ['en', 'fr'], defaultLocale: 'en' }"
const WRAPPERS = {
  'config/common.js': `module.exports = (config) => ({ ...config, ${ADDED} })`,
  'config/named.js': `exports.withSite = (options) => (config) => Object.assign({}, config, { ${ADDED} })`,
  'config/module.ts': `export function withSite(config: object) { return { ...config, ${ADDED} } }`,
  'config/index.ts': "export * from './module'",
  'config/list.js': "module.exports = [require('next-pwa')({}), require('./common')]",
  'config/translate.js': "const plugin = require('next-translate-plugin')\nmodule.exports = (config) => plugin(config)",
}
const configOf = (text: string) => projectFromFiles({ ...WRAPPERS, 'next.config.ts': text }).config

describe("the app's own wrappers", () => {
  const site = "const site = require('./config/common')\n"
  test.each([
    "module.exports = require('./config/common')({})",
    "const { withSite: wrap } = require('./config/named')\nmodule.exports = wrap({ a: 1 })({})",
    "import { withSite } from './config'\nexport default withSite({}) satisfies object",
    "import * as all from './config/module'\nexport default async () => all.withSite({})",
    "export default async () => { const { default: wrap } = await import('./config/common')\nreturn wrap({}) }",
    `${site}module.exports = () => [site].reduce((all, next) => next(all), {})`,
    "module.exports = require('./config/list').reduceRight((all, next) => next(all), {})",
    `${site}const pipe = (...all) => (c) => all.reduce((x, f) => f(x), c)\nmodule.exports = pipe(site)({})`,
    `${site}const pipe = (...all) => all.reduce((f, g) => (x) => f(g(x)))\nmodule.exports = pipe(site)({})`,
    `${site}module.exports = require('lodash/flow')([site])({})`,
    `${site}module.exports = require('next-compose-plugins')([[site, {}], ci && site].filter(Boolean), {})`,
    `${site}const list = [require('next-images')].concat(site)\nmodule.exports = list.reduce((c, next) => next(c), {})`,
    `${site}const plugins = () => [site]\nmodule.exports = plugins().reduce((all, next) => next(all), {})`,
    "function wrap(c) { c.basePath = '/docs'; c.i18n = locales; return c }\nexport default wrap({})",
    "function change(c) { c.basePath = '/docs'; c.i18n = locales }\nconst c = {}\nchange(c)\nexport default c",
  ])('are followed: %j', (text) => {
    const config = configOf(text)
    expect([...config.settings.keys()]).toContain('i18n')
    expect(config).toMatchObject({ basePath: '/docs', unknownWrappers: [], unreadParts: [] })
  })

  test.each([
    `${site}const list = []\nlist.push(site)\nlet c = {}\nfor (const item of list) c = item(c)\nmodule.exports = c`,
    `${site}let c = {}\n;[site].forEach((item) => { c = item(c) })\nmodule.exports = c`,
  ])('in a loop may not run, which leaves their settings unknown: %j', (text) => {
    const config = configOf(text)
    expect([...config.settings.keys()]).toContain('i18n')
    expect(config).toMatchObject({ unreadable: [{ setting: 'basePath' }], unknownWrappers: [], unreadParts: [] })
  })

  test('override a setting of the config where their code does', () => {
    expect(configOf(`${site}module.exports = site({ basePath: '/' })`).basePath).toBe('/docs')
  })
})

test.each([
  ["module.exports = require('next-translate')({})", true],
  ["import plugin from 'next-translate-plugin'\nexport default anything(plugin)", true],
  ["module.exports = require('./config/translate')({})", true],
  ['const c = {}, same = c\nsame.i18n = locales\nexport default c', true],
  ["const c = {}\nObject.defineProperty(c, 'i18n', { value })\nexport default c", true],
  ['const wrap = (options, c) => ({ ...c })\nexport default wrap({}, { i18n })', true],
  ["module.exports = require('next-compose-plugins')([[withA, { i18n }]], {})", true],
  ["const getT = require('next-translate/getT')\nmodule.exports = {}", false],
  ['const env = { i18n }\nexport default { env, publicRuntimeConfig: { i18n } }', false],
  ['export default { webpack(c) { c.resolve.alias.i18n = folder; return c } }', false],
  ['export default withA({}, { i18n: false })', false],
])('%j has i18n: %s', (text, hasI18n) => {
  expect(configOf(text).settings.has('i18n')).toBe(hasI18n)
})

test.each([
  ["module.exports = require('@acme/next')({})", ['@acme/next']],
  ["import { a, b } from 'acme'\nexport default [a, b({})].reduce((c, f) => f(c), {})", ['acme']],
  ["module.exports = require('next-compose-plugins')([require('acme'), require('next-images')], {})", ['acme']],
  ["const c = {}\nrequire('acme').change(c)\nconsole.log(c)\nmodule.exports = c", ['acme']],
  ["const own = (c) => c\nmodule.exports = own(require('acme'))", ['acme']],
  ["module.exports = require('./missing')({})", ['./missing']],
  [
    `import analyzer from '@next/bundle-analyzer'
    import mdx from '@next/mdx'
    import gfm from 'remark-gfm'
    import { withSentryConfig } from '@sentry/nextjs'
    import { env } from 'acme-env'
    const pwa = (await import('next-pwa')).default({ dest: 'public' })
    export default withSentryConfig(analyzer(env.ANALYZE)(mdx({ options: { remarkPlugins: [gfm] } })(pwa({}))), env)`,
    [],
  ],
])('%j has the unknown wrappers %j', (text, names) => {
  expect(configOf(text).unknownWrappers.map(({ name }) => name)).toEqual(names)
})

describe('with a config that cannot be read in full', () => {
  const UNKNOWN = "module.exports = require('acme')({})"
  const PAGE = 'export default function Page() { return <p /> }\n'
  const ROUTER = "import { useRouter } from 'next/router'\n"
  const page = (body: string, imports = ROUTER) => ({
    'pages/a.js': `${imports}export default function A(props) { ${body} }`,
  })
  const data = (code: string) => ({ 'pages/a.js': `${PAGE}${code}` })
  const document = (code: string) => ({
    'pages/_document.js': `import Document, { Html } from 'next/document'\n${code}`,
  })

  async function reasonsOf(files: Record<string, string>, config = UNKNOWN) {
    const { routes } = await migrateFiles({ 'next.config.js': config, 'pages/index.js': PAGE, ...files })
    return routes.find(({ route }) => route === '/')!.reasons
  }

  test.each<Record<string, string>>([
    page('return <p>{useRouter().locale}</p>'),
    page('const r = useRouter(); const { locales: all = [] } = r; return <p>{all}</p>'),
    page('return <p>{Router.defaultLocale}</p>', "import Router from 'next/router'\n"),
    page("const r = useRouter(); return <p onClick={() => r.push('/', '/', { locale: 'fr' })} />"),
    page('return <To href="/" locale="fr" />', "import To from 'next/link'\n"),
    page('return <p>{useTranslation().t("a")}</p>', "import { useTranslation } from 'next-i18next'\n"),
    {
      ...page('return <p>{useNav()?.locale}</p>', "import { useNav } from '../nav'\n"),
      'nav.js': `${ROUTER}export const useNav = () => useRouter()`,
    },
    {
      ...page('return <p>{of(useRouter())}</p>', `${ROUTER}import { of } from '../of'\n`),
      'of.js': 'export const of = (x) => x.locale',
    },
    {
      'pages/a.js':
        "import { withRouter } from 'next/router'\nexport default withRouter(({ router: r }) => <p>{r.locale}</p>)",
    },
    data('export const getStaticProps = ({ locale }) => ({ props: { locale } })'),
    data('export async function getServerSideProps(c) { const same = c; return { props: { l: same.locale } } }'),
    data('Page.getInitialProps = ({ query, ...rest }) => ({ l: rest.locale })'),
    data("export const getStaticPaths = () => ({ paths: [{ params: {}, locale: 'fr' }] })"),
    document('export default (props) => <Html lang={props.locale} />'),
    document('export default class extends Document { render() { return <Html lang={this.props.locale} /> } }'),
    document('export default (p) => <Html lang={p.__NEXT_DATA__.locale} />'),
    { 'middleware.js': 'export function middleware(r) { const url = r.nextUrl.clone(); if (url.locale) go() }' },
  ])('an app that uses a locale is held: %j', async (files) => {
    expect(await reasonsOf(files)).toContain('possible-i18n')
  })

  test.each<Record<string, string>>([
    page("dayjs.locale('fr'); return <p>{props.locale}{props.user.locale}</p>", "import dayjs from 'dayjs'\n"),
    page('return <p>{Intl.DateTimeFormat().resolvedOptions().locale}{useRouter().asPath}</p>'),
    page(
      'return <Picker locale="fr">{props.all.map(({ locale }) => locale)}</Picker>',
      "import Picker from 'picker'\n",
    ),
    {
      ...page('return <p>{site.locale}</p>', "import site from '../site'\n"),
      'site.js': "export default { locale: 'en' }",
    },
    { 'scripts/feed.js': 'export const of = (x) => x.locale' },
  ])('an app whose locale is its own data moves: %j', async (files) => {
    expect(await reasonsOf(files)).toEqual([])
  })

  test.each([
    ["module.exports = { ...require('acme') }", ['possible-i18n']],
    ['const c = {}\nc[process.env.KEY] = 1\nmodule.exports = c', ['possible-i18n']],
    ['publish({})', ['possible-i18n']],
    ["module.exports = require('@next/bundle-analyzer')({})({})", []],
  ])('under %j, reading the locale gives %j', async (config, reasons) => {
    expect(await reasonsOf(page('return <p>{useRouter().locale}</p>'), config)).toEqual(reasons)
  })
})

// What the app imports from outside its folder is read from disk, so these apps are real folders.
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { loadProject, projectFromFiles } from '../lib/project/load.js'
import { migrate } from '../lib/run/migrate.js'
import { selectTransforms } from '../lib/run/selection.js'
import { STEPS } from '../transforms/index.js'
import { TRANSFORMS } from '../transforms/list.js'
import { addHelpers } from '../transforms/shared/helpers/install.js'
import { folderWith } from './support/command.js'
import type { Files } from './support/migrate.js'

const json = JSON.stringify

const pageWith = (imports: string, jsx = '<Thing />') =>
  `${imports}\nexport default function Page() { return ${jsx} }\n`

async function migrateFolder(files: Files, app = '.') {
  const { project } = loadProject(join(folderWith(files), app))
  const { routes, findings } = await migrate(project, {
    findings: [],
    steps: STEPS,
    addHelpers,
    selected: selectTransforms(TRANSFORMS, {}),
  })
  const messages = (code: string) => findings.filter((item) => item.code === code).map(({ message }) => message)
  return { reasons: Object.fromEntries(routes.map(({ route, reasons }) => [route, reasons.join()])), messages }
}

const installed = (name: string, files: Files, manifest: object = { peerDependencies: { react: '>=16' } }): Files =>
  Object.fromEntries(
    Object.entries({ 'package.json': json({ name, version: '1.0.0', ...manifest }), ...files }).map(([path, text]) => [
      `node_modules/${name}/${path}`,
      text,
    ]),
  )

describe('an installed package on React 18', () => {
  const ESM = "import React from 'react'; import ReactDOM, { findDOMNode } from 'react-dom'\n"
  const CJS = "const React = require('react'); const dom = require('react-dom')\n"
  const SAFE = "export const Thing = () => React.createElement('p')\n"
  const DEFAULTS = ".defaultProps = { tag: 'p' }\n"

  const BREAKS: Record<string, Files> = {
    defaults: { 'index.js': `${ESM}${SAFE}Thing${DEFAULTS}` },
    'defaults-of-a-ref': {
      'index.js': `${CJS}exports.Thing = (0, React.forwardRef)(() => null)\nexports.Thing${DEFAULTS}`,
    },
    'defaults-behind-a-barrel': {
      'index.js': "export { default as Thing } from './a.js'",
      'a.js': `function A() {}\nA${DEFAULTS}export default A`,
    },
    'defaults-inside': {
      'index.js': `import { jsx } from 'react/jsx-runtime'\nconst A = () => null\nA${DEFAULTS}export const Thing = () => jsx(A, {})`,
    },
    node: { 'index.js': `${ESM}export class Thing extends React.Component { focus() { findDOMNode(this).focus() } }` },
    minified: {
      'index.js': '!function(e){module.exports=e()}(function(){return{Thing:function(){o.a.findDOMNode(this)}}})',
    },
    render: { 'index.js': `${CJS}exports.Thing = () => dom.render(null, document.body)` },
    context: { 'index.js': `${ESM}export class Thing {}\nThing.childContextTypes = {}` },
    internals: {
      'index.js': `${ESM}const owner = React.__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED.ReactCurrentOwner\nexport const Thing = () => owner`,
    },
    dependency: { 'index.js': "import { Thing as A } from 'node'\nexport const Thing = () => A" },
  }

  const WORKS: Record<string, Files> = {
    'debug-frame': {
      'index.js': `${ESM}${SAFE}const shared = React.__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED\nconst warn = () => shared.ReactDebugCurrentFrame\nThing.warn = warn`,
    },
    'other-export': { 'index.js': `${ESM}${SAFE}export const Old = () => findDOMNode(this)\nOld${DEFAULTS}` },
    'other-common-export': {
      'index.js': `${CJS}function Old() { dom.findDOMNode(this) }\nexports.Old = Old\nexports.Thing = () => null`,
    },
    'other-file': {
      'index.js': "export * from './a.js'\nexport * from './b.js'",
      'a.js': ESM + SAFE,
      'b.js': `${ESM}export const Old = () => ReactDOM.render()`,
    },
    'compiled-class': {
      'index.js': `${ESM}export var Thing = (function () { function A() { return React.Component.apply(this, arguments) } return A })()\nThing${DEFAULTS}`,
    },
    'defaults-by-create-element': {
      'index.js': `${ESM}const A = () => null\nA${DEFAULTS}export const Thing = () => React.createElement(A)`,
    },
    'defaults-merged': {
      'index.js': `const all = { tag: 'p' }\nexport const Thing = (props) => ({ ...all, ...props }).tag\nThing.defaultProps = all`,
    },
    'only-for-instances': {
      'index.js': `${ESM}export const Thing = (ref) => ('setState' in ref ? findDOMNode(ref) : ref)`,
    },
    'asks-first': {
      'index.js': `${ESM}export function Thing() { if (ReactDOM.findDOMNode) ReactDOM.findDOMNode(this) }`,
    },
  }

  const appWith = (react: string): Files =>
    Object.assign(
      { 'package.json': json({ dependencies: { next: '16.0.0', react } }) },
      ...Object.entries({ ...BREAKS, ...WORKS }).map(([name, files]) => ({
        ...installed(name, files),
        [`pages/${name}.js`]: pageWith(`import { Thing } from '${name}'`),
      })),
    )
  const heldIn = async (files: Files) =>
    Object.entries((await migrateFolder(files)).reasons).flatMap(([route, reason]) =>
      reason ? `${route} ${reason}` : [],
    )

  test('holds the routes that run what React 19 removed, and no others', async () => {
    const expected = Object.keys(BREAKS).map((name) => `/${name} react-19`)
    expect((await heldIn(appWith('18.3.1'))).sort()).toEqual(expected.sort())
  })

  test('holds none in an app that is on React 19 already', async () => {
    expect(await heldIn(appWith('19.1.0'))).toEqual([])
  })
})

test('a package is judged by the export that is used, and an import of types runs nothing', async () => {
  const load = 'export const getStaticProps = () => ({ props: { a: Thing() } })'
  const server = { '.': { 'react-server': './server.js', default: './index.js' } }
  const { reasons, messages } = await migrateFolder({
    ...installed('next-bar', {
      'index.js':
        "import { useRouter } from 'next/router'\nexport const Bar = () => useRouter()\nexport const Thing = () => null",
      'types.d.ts': 'export interface Box {}',
    }),
    ...installed(
      'react-two',
      { 'index.js': 'export const Thing = 1, Other = 2', 'server.js': 'export const Thing = 1' },
      { exports: server },
    ),
    'package.json': json({ dependencies: { next: '16.0.0', 'next-bar': '1', 'next-seo': '6.8.0', 'react-two': '1' } }),
    'pages/bar.js': pageWith("import { Bar as Thing } from 'next-bar'"),
    'pages/lazy.js': pageWith(
      "import dynamic from 'next/dynamic'\nconst Thing = dynamic(() => import('next-bar').then((bar) => bar.Bar))",
    ),
    'pages/other.js': pageWith("import * as bar from 'next-bar'", '<p onClick={() => bar.Thing()} />'),
    'pages/types.tsx': pageWith(
      "import { Bar } from 'next-bar'\nimport { Box } from 'next-bar/types'\nimport { Media } from 'next-seo/lib/types'\nconst box: Box | Media | typeof Bar = {}",
      '<p>{String(box)}</p>',
    ),
    'pages/in-server-entry.js': pageWith(`import { Thing } from 'react-two'\n${load}`, '<p />'),
    'pages/not-in-server-entry.js': pageWith(`import { Other as Thing } from 'react-two'\n${load}`, '<p />'),
  })
  expect(reasons).toEqual({
    '/bar': 'pages-only-package',
    '/lazy': 'pages-only-package',
    '/other': '',
    '/types': '',
    '/in-server-entry': '',
    '/not-in-server-entry': 'client-code-on-server',
  })
  expect(messages('packages-unchecked')).toEqual([])
})

describe('workspace code, with nothing installed', () => {
  const link = (props: string) => `import Link from 'next/link'\nexport const Thing = ({ to }) => <Link ${props} />`
  const UI: Record<string, [code: string, reason: string]> = {
    plain: [link('href="/plain"'), ''],
    router: [
      "import { useRouter } from 'next/router'\nexport const Thing = () => useRouter().pathname",
      'pages-only-package',
    ],
    data: ['export const Thing = () => window.__NEXT_DATA__.page', 'pages-only-package'],
    pattern: [link("href={{ pathname: '/items/[id]', query: { id: 1 } }}"), 'pages-only-package'],
    shallow: [link('href="?a=1" shallow'), 'pages-only-package'],
    prefetch: [link('href={to}'), 'pages-only-package'],
    search: [
      "import { useSearchParams } from 'next/navigation'\nexport const Thing = () => useSearchParams().get('a')",
      'search-in-prerender',
    ],
    defaults: ["export const Thing = (props) => <p {...props} />\nThing.defaultProps = { id: 'a' }", 'react-19'],
  }
  const names = Object.keys(UI)
  const CODE: Files = {
    ...Object.fromEntries(names.map((name) => [`packages/ui/src/${name}.js`, UI[name][0]])),
    'packages/ui/src/index.js': names.map((name) => `export { Thing as ${name} } from './${name}'`).join('\n'),
    ...Object.fromEntries(
      names.map((name) => [
        `apps/web/pages/${name}.js`,
        pageWith(`import { ${name} as Thing } from '@repo/ui'`, '<Thing to="/api/sign-out" />'),
      ]),
    ),
    'apps/web/pages/guarded.js': pageWith(
      "import Router from 'next/router'\nimport { plain as Thing } from '@repo/ui'\nRouter.events.on('routeChangeStart', () => { throw 'Unsaved' })",
    ),
    'apps/web/pages/api/sign-out.js': 'export default (req, res) => res.end()',
    'apps/web/pages/loads.js': pageWith(
      "import { plain } from '@repo/ui'\nexport const getStaticProps = () => ({ props: { a: plain.name } })",
      '<p />',
    ),
  }
  const dependencies = { next: '16.0.0', react: '18.3.1' }
  const web = { 'apps/web/package.json': json({ dependencies: { ...dependencies, '@repo/ui': 'workspace:*' } }) }
  const ui = (entry: object) => ({ 'packages/ui/package.json': json({ name: '@repo/ui', ...entry }) })

  test.each<[string, Files]>([
    [
      'npm',
      { ...web, ...ui({ exports: './src/index.js' }), 'package.json': json({ workspaces: ['apps/*', 'packages/*'] }) },
    ],
    ['pnpm, not built', { ...web, ...ui({ main: 'dist/index.js' }), 'pnpm-workspace.yaml': "packages:\n  - '**'\n" }],
    [
      'Nx',
      {
        'package.json': json({ dependencies }),
        'packages/ui/project.json': '{}',
        'tsconfig.base.json': json({ compilerOptions: { paths: { '@repo/ui': ['./packages/ui/src/index.js'] } } }),
        'apps/web/jsconfig.json': json({ extends: '../../tsconfig.base.json' }),
      },
    ],
  ])('is checked under %s', async (_name, files) => {
    const { reasons, messages } = await migrateFolder({ ...CODE, ...files }, 'apps/web')
    expect(reasons).toMatchObject({
      ...Object.fromEntries(names.map((name) => [`/${name}`, UI[name][1]])),
      '/guarded': 'pages-only-package',
      '/loads': expect.stringContaining('client-code-on-server'),
    })
    expect(messages('pages-only-package')).toContain(
      '`@repo/ui` (packages/ui/src/router.js:1) needs next/router. Run `pages-to-app packages/ui` at the top of the repository.',
    )
    expect(messages('packages-unchecked')).toEqual([])
  })
})

test("under Plug'n'Play, it says how to make the packages readable", async () => {
  const { messages } = await migrateFolder({
    'package.json': json({ dependencies: { next: '16.0.0', shapes: '1.0.0' } }),
    '.pnp.cjs': 'throw new Error("It must not be run")',
    'pages/index.js': pageWith("import { Thing } from 'shapes'"),
  })
  expect(messages('packages-unchecked')).toEqual([
    expect.stringMatching(/Plug'n'Play.*shapes.*nodeLinker: node-modules/),
  ])
})

describe('the version of a package that is not installed', () => {
  const npm = (key: string) =>
    json({ packages: { 'node_modules/next': { version: '15.1.0' }, [key]: { version: '15.5.0' } } })
  const pnpm = (folder: string, version: string) =>
    `  ${folder}:\n    dependencies:\n      next:\n        specifier: 'catalog:'\n        version: ${version}(react@19.1.0)\n\n`
  const WORKSPACE = { '../package.json': json({ workspaces: ['*'] }) }

  test.each<[string, Files, string | undefined]>([
    ['^15.0.0', { 'package-lock.json': npm('node_modules/next') }, '15.5.0'],
    ['^16.0.0', { 'package-lock.json': npm('node_modules/next') }, '16.0.0'],
    ['latest', { 'package-lock.json': json({ dependencies: { next: { version: '13.4.0' } } }) }, '13.4.0'],
    ['^15.0.0', { ...WORKSPACE, '../package-lock.json': npm('in-memory/node_modules/next') }, '15.5.0'],
    ['^15.0.0', { '../package-lock.json': npm('node_modules/next') }, '15.0.0'],
    ['catalog:', { '../pnpm-workspace.yaml': 'catalog:\n  next: ^14.2.0\n' }, '14.2.0'],
    ['catalog:old', { '../pnpm-workspace.yaml': 'catalogs:\n  old:\n    next: ^13.5.0\n' }, '13.5.0'],
    [
      'catalog:',
      { '../package.json': json({ workspaces: { packages: ['*'], catalog: { next: '15.4.1' } } }) },
      '15.4.1',
    ],
    [
      'catalog:',
      {
        '../pnpm-workspace.yaml': 'catalog:\n  next: ^15.0.0\n',
        '../pnpm-lock.yaml': `importers:\n\n${pnpm('docs', '15.1.0')}${pnpm('in-memory', '15.5.0')}packages:\n`,
      },
      '15.5.0',
    ],
    [
      '^12.0.0',
      { 'pnpm-lock.yaml': 'specifiers:\n  next: ^12.0.0\n\ndependencies:\n  next: 12.3.4_react@17.0.2\n' },
      '12.3.4',
    ],
    [
      '^15.0.0',
      { 'yarn.lock': 'next@^14.0.0:\n  version "14.2.0"\n\nnext@*, next@^15.0.0:\n  version "15.5.0"\n' },
      '15.5.0',
    ],
    ['^15.0.0', { 'yarn.lock': '"next@npm:^15.0.0":\r\n  version: 15.5.0\r\n' }, '15.5.0'],
    [
      '^15.0.0',
      { 'bun.lock': '{ "packages": {\n "@a/next": ["@a/next@1.0.0"],\n "next": ["next@15.5.0", "", {}],\n} }' },
      '15.5.0',
    ],
  ])('%s with %j is %s', (next, files, version) => {
    expect(projectFromFiles({ 'package.json': json({ dependencies: { next } }), ...files }).nextVersion).toBe(version)
  })
})

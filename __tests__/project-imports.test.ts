import { describe, expect, it } from 'vitest'
import { babelRecord } from '../lib/project/babel-record.js'
import { projectFromFiles } from '../lib/project/load.js'
import { oxcRecord } from '../lib/project/oxc-record.js'
import { SourceFile } from '../lib/source/source-file.js'

const tsconfig = (compilerOptions, rest = {}) => JSON.stringify({ compilerOptions, ...rest })
const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, '']))
const reached = (project, entry) => [...project.reachedFrom([entry])].sort()

describe('resolution', () => {
  const project = projectFromFiles({
    'package.json': JSON.stringify({ dependencies: { swr: '2' }, imports: { '#db/*': { default: './src/db/*.js' } } }),
    'tsconfig.json': '\uFEFF{ // a comment\n "extends": ["@missing/base", "./config/base"], }',
    'config/base.json': tsconfig({
      baseUrl: '../src',
      paths: { '@/*': ['gone/*', '*'], '@/ui/*': ['kit/*'], one: ['a'] },
    }),
    ...empty('src/a.ts', 'src/a/index.tsx', 'src/a/b.ts', 'src/kit/b.tsx', 'src/ui/b.tsx', 'src/db/c.ts', 'src/swr.ts'),
    ...empty('src/a.module.css', 'src/[id] (x).js'),
  })

  it.each([
    ['../a', 'src/a.ts'],
    ['.', 'src/a/index.tsx'],
    ['../a/', 'src/a/index.tsx'],
    ['./b.js', 'src/a/b.ts'],
    ['../a.module.css?inline', 'src/a.module.css'],
    ['../[id] (x)', 'src/[id] (x).js'],
    ['@/a/b', 'src/a/b.ts'],
    ['@/ui/b', 'src/kit/b.tsx'],
    ['one', 'src/a.ts'],
    ['kit/b', 'src/kit/b.tsx'],
    ['#db/c', 'src/db/c.ts'],
    ['swr', undefined],
    ['../../../a', undefined],
  ])('%s', (specifier, target) => {
    expect(project.resolve('src/a/b.ts', specifier)).toBe(target)
  })

  it('keeps its own paths when a base is missing, and ends a circle of bases', () => {
    const own = tsconfig({ paths: { '~/*': ['./*'] } }, { extends: ['@repo/missing', './jsconfig'] })
    expect(projectFromFiles({ 'jsconfig.json': own, 'a.js': '' }).resolve('b.js', '~/a')).toBe('a.js')
  })
})

describe('specifierFor', () => {
  const project = projectFromFiles({
    'tsconfig.json': tsconfig({ paths: { '@/*': ['./*'], '~/*': ['./*'], 'unused/*': ['./lib/*'] } }),
    'pages/alias.ts': "import '@/lib/a'; import '@/lib/a/index'",
    'pages/tilde.ts': "import '~/lib/a'",
    'pages/relative.ts': "import '../lib/a'",
    ...empty('lib/a/index.ts', 'lib/b.js'),
  })

  it.each([
    ['app/page.tsx', 'lib/new.tsx', '@/lib/new'],
    ['app/page.tsx', 'lib/a/index.ts', '@/lib/a'],
    ['app/page.tsx', 'lib/b/index.ts', '@/lib/b/index'],
    ['app/page.tsx', 'styles/a.css', '@/styles/a.css'],
    ['app/page.tsx', 'app/view.tsx', './view'],
    ['app/page.tsx', 'app/index.ts', './index'],
    ['pages/tilde.ts', 'lib/new.ts', '~/lib/new'],
    ['pages/relative.ts', 'lib/new.ts', '../lib/new'],
  ])('%s names %s as %s', (importer, target, specifier) => {
    expect(project.specifierFor(importer, target)).toBe(specifier)
  })

  it('is relative in an app that never uses its alias', () => {
    const unused = projectFromFiles({ 'jsconfig.json': tsconfig({ baseUrl: '.' }), 'pages/a.js': '' })
    expect(unused.specifierFor('pages/a.js', 'lib/b.js')).toBe('../lib/b')
  })
})

describe('imports', () => {
  const text = [
    "// é😀\nimport A, { b as c, type D } from './a'",
    "import type E from './e'",
    "import * as all from './all'",
    "import './run.css'",
    "import F from './f'; import { g } from './g'",
    "export { h as i, default as j, type K } from './h'",
    "export * from './star'",
    "export * as space from './space'",
    "export type * from './types'",
    "export const lazy = () => import(/* chunk */ './lazy'), other = g",
    'export { F, g as renamed }',
    'export interface Shape {}',
    'export default A',
  ].join('\n')

  it('lists each with its line and names', () => {
    const imports = projectFromFiles({ 'x.ts': text }).importsOf('x.ts')
    expect(
      imports.map(({ line, kind, names, isTypeOnly }) => `${line} ${kind} ${isTypeOnly ? 'type' : names}`),
    ).toEqual([
      ...['2 import default,b', '3 import type', '4 import *', '5 import ', '6 import default', '6 import g'],
      ...['7 re-export h,default', '8 re-export *', '9 re-export *', '10 re-export type', '11 dynamic *'],
    ])
  })

  it('reads the same with either parser', () => {
    expect(oxcRecord('x.ts', text)).toEqual(babelRecord(new SourceFile('x.ts', text)))
  })

  it('follows Flow, require, computed specifiers and MDX', () => {
    const project = projectFromFiles({
      'pages/a.mdx':
        "# Title\n\nimport duties are high\n\nimport {\n\n  A } from '../flow'\n\n```js\nimport '../no'\n```",
      'flow.js': "import typeof T from './no'\nimport './common'\nexport const A = (a: ?string) => <p />",
      'common.js': "// require('./no')\nconst load = (name) => require(`./layouts/${name}`), b = import('./b' + load)",
      ...empty('layouts/one.js', 'layouts/two.js', 'b1.js', 'no.js'),
    })
    expect(reached(project, 'pages/a.mdx')).toEqual([
      'b1.js',
      'common.js',
      'flow.js',
      'layouts/one.js',
      'layouts/two.js',
      'pages/a.mdx',
    ])
    expect(project.importsOf('pages/a.mdx')).toMatchObject([{ line: 5, target: 'flow.js' }])
  })
})

describe('the graph', () => {
  const project = projectFromFiles({
    'pages/_app.js': "import '../shell'",
    'pages/a.js': "import { A } from '../ui'",
    'pages/b.js': "import { B, C } from '../ui'",
    'pages/all.js': "import * as ui from '../ui'",
    'pages/api/x.js': "import '../../ui/a'",
    'ui/index.js':
      "import C from './c'\nimport U from './used'\nU()\nexport { default as A } from './a'\nexport * from './more'\nexport { C, U }",
    'ui/more.js': "export * from './index'\nexport * from './b'",
    'ui/b.js': "import '../shell'\nexport const B = 1\nexport default 2",
    ...empty('ui/a.js', 'ui/c.js', 'ui/used.js', 'shell.js'),
  })
  const patterns = (moment, path) => moment.routesReaching(path).map(({ pattern }) => pattern)

  it('goes through a barrel only to the names taken', () => {
    expect(patterns(project, 'ui/a.js')).toEqual(['/a', '/all'])
    expect(patterns(project, 'ui/b.js')).toEqual(['/all', '/b'])
    expect(patterns(project, 'ui/c.js')).toEqual(['/all', '/b'])
    expect(patterns(project, 'ui/used.js')).toEqual(['/a', '/all', '/b'])
    expect(patterns(project, 'shell.js')).toEqual(['/a', '/all', '/b'])
    expect([...project.exportNames('ui/index.js')].sort()).toEqual(['A', 'B', 'C', 'U'])
  })

  it('finds the shortest chain', () => {
    expect(project.importChain(['pages/b.js'], 'ui/b.js')).toEqual([
      'pages/b.js',
      'ui/index.js',
      'ui/more.js',
      'ui/b.js',
    ])
    expect(project.importChain(['pages/b.js', 'pages/_app.js'], 'shell.js')).toEqual(['pages/_app.js', 'shell.js'])
    expect(project.importChain(['pages/a.js'], 'ui/b.js')).toEqual([])
  })

  it('gives a next moment that shares what did not change', () => {
    const next = project.with([
      { path: 'app/a/page.js', from: 'pages/a.js', text: "import { A } from '../../ui'" },
      { path: 'pages/all.js' },
    ])
    expect(patterns(next, 'shell.js')).toEqual(['/b'])
    expect(next.routesReaching('ui/a.js')).toMatchObject([{ pattern: '/a', router: 'app' }])
    expect(next.source('ui/b.js')).toBe(project.source('ui/b.js'))
    expect(patterns(project, 'shell.js')).toEqual(['/a', '/all', '/b'])
    expect(patterns(project.with([{ path: 'pages/a.js', text: '' }]), 'ui/a.js')).toEqual(['/all'])
  })

  it('keeps a file that one change moves and another writes', () => {
    const next = project.with([
      { path: 'shell.js', text: 'new' },
      { path: 'old.js', from: 'shell.js', text: 'old' },
    ])
    expect([next.text('shell.js'), next.text('old.js')]).toEqual(['new', 'old'])
  })
})

// lib/analysis on tiny apps. In each, `ask(…)` marks the expression that is asked about.
import { describe, expect, test } from 'vitest'
import { constantsOf, dataOf, HOLE, textsOf, UNKNOWN } from '../lib/analysis/constants.js'
import { definitionOf, packageExportOf } from '../lib/analysis/definitions.js'
import { addressReadsIn } from '../lib/analysis/globals.js'
import { timingOf } from '../lib/analysis/render-time.js'
import { readsOf } from '../lib/analysis/reads.js'
import { usesOfExport } from '../lib/analysis/uses.js'
import { Values, type ValuesOptions } from '../lib/analysis/values.js'
import { projectFromFiles } from '../lib/project/load.js'
import type { Files } from './support/migrate.js'

function asked(code: string, others: Files = {}, options?: ValuesOptions) {
  const project = projectFromFiles({ 'package.json': '{}', 'main.jsx': code, ...others })
  const file = project.source('main.jsx')!
  const call = file.nodes('CallExpression').find(({ callee }) => file.isGlobal(callee, 'ask'))!
  return {
    project,
    values: new Values(project, options),
    call: { file, node: call },
    value: { file, node: call.arguments[0] },
  }
}

describe('what a name refers to', () => {
  test.each([
    ['a re-export', `import { b } from './barrel'; ask(b)`, { 'barrel.js': `export { a as b } from './home'` }],
    [
      'export *',
      `import { a } from './barrel'; ask(a)`,
      { 'barrel.js': `export * from 'pkg'; export * from './home'` },
    ],
    ['a namespace and a constant', `import * as all from './home'; const c = all.a; ask(c)`, {}],
    [
      'CommonJS',
      `const { b } = require('./old'); ask(b)`,
      { 'old.js': `const { a } = require('./home'); module.exports = { b: a }` },
    ],
  ])('through %s', (_, code, others) => {
    const { project, value } = asked(code, { ...others, 'home.js': 'export const a = () => 1' })
    const { file, node } = definitionOf(project, value)
    expect([file.path, node.type]).toEqual(['home.js', 'ArrowFunctionExpression'])
  })

  test('barrels that export each other end', () => {
    const { project, value } = asked(`import { a } from './x'; ask(a)`, {
      'x.js': `export { a } from './y'`,
      'y.js': `export { a } from './x'`,
    })
    expect(definitionOf(project, value).node).toBe(value.node)
  })

  test("a package's export is known through the app's barrel", () => {
    const { project, value } = asked(`import { Go } from './ui'; const Tag = Go; ask(Tag)`, {
      'ui.js': `export { default as Go } from 'next/link'`,
    })
    expect(packageExportOf(project, value)).toEqual({ source: 'next/link', name: 'default' })
  })

  test('the uses of an export are found through barrels and namespaces, and a lazy import leaves a doubt', () => {
    const others = {
      'home.js': 'export const a = 1',
      'barrel.js': `export { a as b } from './home'`,
      'other.js': `import * as all from './home'; use(all.a, all.z)`,
    }
    const summary = (more: Files) => {
      const { found, hasUnknown } = usesOfExport(
        asked(`import { b } from './barrel'; ask(b)`, { ...others, ...more }).project,
        'home.js',
        'a',
      )
      return [found.map(({ file, node }) => file.textOf(node)).sort(), hasUnknown]
    }
    expect(summary({})).toEqual([['all.a', 'b'], false])
    expect(summary({ 'lazy.js': `import('./home')` })).toEqual([['all.a', 'b'], true])
  })
})

describe('what an expression can be', () => {
  test.each([
    ['const MINUTE = 60; ask(5 * MINUTE)', [300]],
    [`const { a: { b = 'x' } } = { a: {} }; ask(b)`, ['x']],
    [`let a = 1; if (c) a = 2; ask(a)`, [1, 2]],
    [`let a = 1; a += 2; ask(a)`, [1, UNKNOWN]],
    [`const o = { a: 1, ...(c && { a: 2 }) }; ask(o.a)`, [2, 1]],
    [`const o = { a: 1, ...more }; ask(o.a)`, [UNKNOWN, 1]],
    [`const o = { a: 1 }; o.a = 2; ask(o.a)`, [2]],
    [`const o = {}; if (c) o.a = 2; ask(o.a)`, [undefined, 2]],
    [`function P() {}; Object.assign(P, { auth: true }); ask(P.auth)`, [true]],
    [`class A { static k = 1 }; class B extends A {}; ask(B.k)`, [1]],
    [`const KEY = 'a'; const o = { [KEY]: 1 }; ask(o[KEY])`, [1]],
    [`const f = (a, { b }) => a + b; ask(f('x', { b: 'y' }))`, ['xy']],
    [`function f() { if (c) return 1 }; ask(f())`, [1, undefined]],
    [`const f = () => f(); ask(f())`, [UNKNOWN]],
    [
      `const list = [{ to: '/a' }]; list.push({ to: '/b' }); list.filter(Boolean).map(({ to }) => ask(to))`,
      ['/a', '/b'],
    ],
    [`const o = { a: 1 }; ask(o.a); o.a = 2`, [1, 2]],
    [`['a'].concat(['b'], 'c').forEach((item) => ask(item))`, ['a', 'b', 'c']],
    [`function f() { const r = { a: 1 }; if (c) return r; r.a = 2; return r }; ask(f().a)`, [1, 2]],
    [`let o = { a: 1 }; o = { ...o, b: 2 }; ask(o.a)`, [1]],
    [`let all = [1]; all = [...all, 2]; all.forEach((item) => ask(item))`, [1, 2]],
    [`let a = 1; a = 2; if (c) a = 3; ask(a); a = 4`, [2, 3]],
    [`let a = 1; while (c) { ask(a); a = 2 }`, [1, 2]],
    [`let a = 1; a = 2; later(() => ask(a)); a = 3`, [1, 2, 3]],
    [`let a = 1; const set = () => { a = 2 }; a = 3; set(); ask(a)`, [1, 2, 3]],
    [`let a = 1; try { a = 2 } catch {}; ask(a)`, [1, 2]],
    [`const twice = (n) => n * 2; let a = 1; a = twice(a); a = twice(a); ask(a)`, [4]],
    [`const any = (first, ...rest) => rest[i]; ask(any(1, 2, ...[3]))`, [2, 3, undefined]],
    [`module.exports = { a: 1 }; if (c) module.exports.a = 2; const all = module.exports; ask(all.a)`, [1, 2]],
    [`const load = async () => ({ a: 1 }); ask(await load().then(({ a }) => a))`, [1]],
    [`const f = (a) => ask(a); f(1)`, [UNKNOWN]],
    [`ask(['a', c && 'b'].filter(Boolean).join('; '))`, ['a; b']],
  ])('%s', (code, expected) => {
    const { values, value } = asked(code)
    expect(constantsOf(values, value)).toEqual(expected)
  })

  test('a list has the items that another file adds', () => {
    const others = { 'more.js': `import { menu as all } from './main'; all.push('/b')` }
    const { values, value } = asked(`export const menu = ['/a']; menu.forEach((to) => ask(to))`, others)
    expect(constantsOf(values, value)).toEqual(['/a', '/b'])
  })

  test('a text whose parts multiply ends, with holes', () => {
    const levels = Array.from({ length: 18 }, (_, n) => `const t${n + 1} = \`\${t${n}}\${t${n}}\${t${n}}\``)
    const { values, value } = asked(`const t0 = ''; ${levels.join('; ')}; ask(t18)`)
    expect(constantsOf(values, value)).toEqual([UNKNOWN])
  })

  test('a text has holes for what is unknown', () => {
    const { values, value } = asked(`import { to } from './urls'; ask(to(id))`, {
      'urls.js': 'export const to = (id) => `/books/${id}`',
    })
    expect(textsOf(values, value)).toEqual([`/books/${HOLE}`])
  })

  test('a prop is what any tag gives it, when the callers are asked', () => {
    const others = {
      'a.jsx': `import Tab from './main'; const p = { to: '/b' }; export default () => <><Tab to="/a" /><Tab {...p} /></>`,
    }
    const { values, value } = asked(`import { memo } from 'react'; export default memo(({ to }) => ask(to))`, others, {
      asksCallers: true,
    })
    expect(constantsOf(values, value)).toEqual(['/a', '/b'])
  })

  test.each([
    [
      `import { useRouter as u } from 'next/router'; const { push: go } = u(); ask(go)`,
      { library: { source: 'next/router', name: 'useRouter().push' } },
    ],
    [
      `import React from 'react'; const [, set] = React.useState(); ask(set)`,
      { library: { source: 'react', name: 'useState().1' } },
    ],
    [`export default ({ url }) => ask(url.clone().locale)`, { isUnknown: true, path: 'url.clone().locale' }],
    [`const { search } = window.location; ask(search)`, { global: 'location.search' }],
    [`const at = () => document.location; ask(at().hash)`, { global: 'location.hash' }],
  ])('%s', (code, expected) => {
    const { values, value } = asked(code)
    expect(values.of(value)).toMatchObject([expected])
  })

  test('plain data marks its unknown parts', () => {
    const { values, value } = asked(`const more = require('./more'); ask({ a: [1, ...more.list], b: f() })`, {
      'more.js': 'module.exports = { list: [2] }',
    })
    expect(dataOf(values, value)).toEqual({ a: [1, 2], b: UNKNOWN })
  })
})

describe('where a value goes', () => {
  test.each([
    [`const { query: { id }, push } = ask(); push(\`/\${id}\`)`, {}, ['called push', 'used query.id']],
    [
      `import { f } from './f'; const r = ask(); f(1, { r })`,
      { 'f.js': 'export const f = (_, { r: x }) => { x.a = 1 }' },
      ['written a'],
    ],
    [
      `import C from './c'; const a = <C nav={ask()} />`,
      { 'c.jsx': 'export default ({ ...rest }) => rest.nav.ok ? 1 : 2' },
      ['tested ok'],
    ],
    [
      `export function useNav() { return ask() }`,
      { 'a.js': `import { useNav } from './main'; useNav().back()` },
      ['called back'],
    ],
    [`import { f } from 'pkg'; f(ask().req)`, {}, ['given req']],
    [`ask()[key]`, {}, ['unknown ']],
    [`[{ a: ask(), b: 1 }].forEach((item) => { item.b(); item.a.c() })`, {}, ['called c']],
    [`const wrap = (fn) => (...args) => fn(...args); wrap((a, b) => b.end())(1, ask())`, {}, ['called end']],
    [`const f = (x) => f({ x }); f(ask())`, {}, ['unknown ']],
  ])('%s', (code, others, expected) => {
    const { values, call } = asked(code, others)
    expect(
      readsOf(values, call)
        .map(({ end, taken }) => `${end} ${taken.join('.')}`)
        .sort(),
    ).toEqual(expected)
  })
})

describe('when code runs', () => {
  const REACT = `import { useEffect, useMemo, useCallback, Component } from 'react'; import { later, Box } from 'pkg';`
  test.each([
    [`const handleRead = () => ask(); export const A = () => <p>{handleRead()}</p>`, 'render'],
    [`export function A() { const read = () => ask(); return <p onClick={read} /> }`, 'later'],
    [
      `export function A() { const f = useCallback(() => ask(), []); useEffect(() => { f() }, [f]); return <p /> }`,
      'later',
    ],
    [`export function A() { return <p>{useMemo(() => [1].map(() => ask()), [])}</p> }`, 'cached render'],
    [`const B = ({ get }) => <i>{get()}</i>; export const A = () => <B get={() => ask()} />`, 'render'],
    [`export const A = () => <Box render={() => ask()} />`, 'unknown'],
    [`const store = { read() { return ask() } }; export const useIt = () => store.read()`, 'render'],
    [`export class A extends Component { go = () => ask(); render() { return <p onClick={this.go} /> } }`, 'later'],
    [`export class A extends Component { go() { return ask() } render() { return <p>{this.go()}</p> } }`, 'render'],
  ])('%s', (code, expected) => {
    const { values, call } = asked(REACT + code)
    const { renderers, hasUnknown } = timingOf(values, call)
    const render = renderers[0] && (renderers[0].isCached ? 'cached render' : 'render')
    expect(hasUnknown ? 'unknown' : (render ?? 'later')).toBe(expected)
  })
})

test.each([
  ['ask(window.location.search)', ['location.search']],
  ['const { location: { hash } } = window; ask(hash)', ['location.hash']],
  ['ask(new URL(document.location))', ['location']],
  [`ask(location.origin); location.href = '/'; location.reload()`, []],
])('reads of the address: %s', (code, expected) => {
  const { values, call } = asked(code)
  expect([...new Set(addressReadsIn(values, call.file, call.file.program).map(({ global }) => global))]).toEqual(
    expected,
  )
})

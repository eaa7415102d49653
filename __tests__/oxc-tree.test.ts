import { readFileSync } from 'node:fs'
import { globbySync } from 'globby'
import { expect, test } from 'vitest'
import { isTypeScriptPath } from '../lib/source/language.js'
import { oxcTree } from '../lib/source/oxc/tree.js'
import { parseSource, parseWithBabel } from '../lib/source/parse.js'

const quickTree = (path, text) => oxcTree(path, text, isTypeScriptPath(path) ? undefined : 'jsx')

/** Without `extra`, columns, and the fields that say only that something is absent or ordinary. */
const essence = ({ program, comments }) =>
  JSON.parse(
    JSON.stringify({ program, comments }, function (key, value) {
      if (key === 'loc') return `${value.start.line}-${value.end.line}`
      const isOrdinary = /Kind$/.test(key) ? value === 'value' : /^(computed|optional)$/.test(key) && value === false
      return key === 'extra' || isOrdinary || (value === null && !Array.isArray(this)) ? undefined : value
    }),
  )

test('oxc gives the tree that Babel gives for the fixtures and the templates', () => {
  const paths = globbySync(['__testfixtures__/**/input/**/*.{js,jsx,ts,tsx}', 'templates/**/*.{ts,tsx}'])
  const translated = paths.filter((path) => {
    const text = readFileSync(path, 'utf8')
    const tree = quickTree(path, text)
    if (tree) expect(essence(tree), path).toEqual(essence(parseWithBabel(path, text)))
    return tree
  })
  expect(translated.length).toBeGreaterThan(paths.length * 0.95)
})

test.each([
  ['chains', 'a?.b.c; a?.b!.c(); (a?.b).c; a.b?.()[0]; a?.[0]!; a!.b; delete a?.b; a?.<T>(1)'],
  ['literals', `x = [0x10, 1_0, 1e3, '', "\\u{1F600}\\\n", /a[/]/gi, null, false, 0, , 1]`],
  ['templates', 'x = tag<T>`a\r\n${b}\\u${`${c}`}`'],
  ['directives', `'use client';\n"a\\x20b"\n'';\nfunction f() { 'use server'; ('no') }`],
  ['objects', 'x = { a, b: 1, [c]: 2, d() {}, get e() {}, set e(v) {}, async *f<T>(a?: T): U {}, ...g, 1: 1 }'],
  ['patterns', 'const { a = 1, b: [c, , ...d], ...e }: T = f; ({ a, b = 1, c: x.y } = z); [a, ...b] = c'],
  ['classes', 'class A<T> extends B<T> implements C<T> { static a; b?: T = 1; constructor(private c) { super() } }'],
  ['modules', `import a, { type B, c as d } from 'a'; export * from 'b'; export { a as default }; import('c')`],
  ['types', 'type A<T extends U = V> = { a?(b: 1): -1; new (): c; readonly [k: string]: [a?: 1, ...b[]] }'],
  ['more types', 'enum A { b = 1, c }; interface D extends E<F> {}; let f: (this: A) => asserts this is (typeof g)[]'],
  ['ambient types', 'declare global { var a: B }; interface C extends d.e.F<G> {}; class H implements i.J {}'],
  ['a long SVG path', `x = <path d="${'M1 2-3 '.repeat(2000)}" />`],
  ['a cast that is assigned to, and a template type', '(a.b as C) = d; type E = `${number} ms` | `f`'],
  ['JSX', `x = <a.b c="&amp;\r\n&#x41;\\" d e:f='' {...g}>\r\n &nbsp;&no; &#65; & {/* h */}<></></a.b>`],
  ['line ends and wide characters', '\uFEFF// é\r\na\rb\u2028/* \u{1F600}\n*/ c("\u{1F600}")\n\n'],
  ['nothing', ''],
])('oxc gives the tree that Babel gives for %s', (_, text) => {
  expect(essence(quickTree('a.tsx', text))).toEqual(essence(parseWithBabel('a.tsx', text)))
})

test.each([
  ['a.js', 'function f(a: number) {}'],
  ['a.js', '// @flow\nf<T>(a)'],
  ['a.js', 'await a'],
  ['a.js', '(a) = 1'],
  ['a.ts', 'class A { @b c; #d }'],
  ['a.ts', 'class A { f(@b c) {} }'],
  ['a.ts', `export * as a from 'a'`],
  ['a.ts', 'declare module "a" { type B = { [K in C]: `${K}` } }'],
])('Babel itself parses %s: %s', (path, text) => {
  expect(quickTree(path, text)).toBeUndefined()
  expect(parseSource(path, text).program.body).toHaveLength(1)
})

test.each(['const a', '{ import a from "a" }', 'let a; let a', '<a></b>', 'break', 'a?.b = 1'])(
  'an error is an error: %s',
  (text) => expect(() => parseSource('a.tsx', text)).toThrow(),
)

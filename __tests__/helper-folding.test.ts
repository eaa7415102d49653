import { format } from 'oxfmt'
import { expect, test } from 'vitest'
import { SourceFile } from '../lib/source/source-file.js'
import * as declared from '../templates/facts.js'
import { withoutTypes } from '../transforms/shared/helpers/code.js'
import { FACTS } from '../transforms/shared/helpers/facts.js'
import { foldFacts } from '../transforms/shared/helpers/fold.js'
import { trimTo } from '../transforms/shared/helpers/trim.js'

const printed = async (text: string) => (await format('a.tsx', text, { semi: false, singleQuote: true })).code
const parsed = (text: string) => new SourceFile('a.tsx', text)
const inFunction = (body: string) => `export function f(a, b) {\n${body}\n}\n`

/** `IS_ON` is true, and `IS_OFF` false. */
function folded(body: string): string {
  const template = parsed(`import { IS_OFF, IS_ON } from '../facts'\n\n${inFunction(body)}`)
  return trimTo(parsed(foldFacts(template, (fact) => fact === 'IS_ON')), new Set(['f']))
}

test.each([
  ['// Why.\nif (IS_OFF) a() // Here.\nb()', 'b()'],
  ['// Why.\nif (IS_ON) {\n// First.\nif (IS_OFF) b()\na()\n} else b()', '// Why.\na()'],
  ['// Why.\nif (IS_OFF) {\na()\n} else {\n// Else.\nb()\n}', '// Else.\nb()'],
  ['if (a) a()\nelse if (IS_OFF) b()', 'if (a) a()'],
  ['if (a) a()\nelse if (IS_ON) b()\nelse a(b)', 'if (a) a()\nelse b()'],
  ['if (IS_OFF) a()\nelse if (b) b()', 'if (b) b()'],
  ['if (!IS_OFF) return a\n// Later.\nconst c = b()\nreturn c', 'return a'],
  ['const c = a()\nconst d = c.d\nif (IS_OFF && d) return d\nreturn b', 'return b'],
  ['const { c, d } = a\nreturn IS_OFF ? c : d', 'const { d } = a\nreturn d'],
  [
    'const c = IS_OFF ? a() : null\nif (c) return c\nreturn c?.d() ?? b(() => !c && a, [c, a])',
    'return b(() => a, [a])',
  ],
  ['const c = IS_OFF && a()\nreturn { c }', 'return { c: false }'],
  ['return IS_ON && (a || b) && b', 'return (a || b) && b'],
  ['return (a && IS_OFF) || b', 'return b'],
  ['IS_OFF && a()\nreturn b(IS_ON)', 'return b(true)'],
  ['return () => (IS_ON ? { a } : b)', 'return () => ({ a })'],
  ['return { ...(IS_OFF && { a }), ...(IS_ON && { b }), c: [...(IS_OFF ? [a] : []), b] }', 'return { b, c: [b] }'],
  ['return <p>{IS_OFF && <i />}{IS_ON && <b />}</p>', 'return <p><b /></p>'],
  ['// IS_ON: Kept.\n// IS_OFF: Lost.\n// !IS_OFF: Kept too.\nreturn a', '// Kept.\n// Kept too.\nreturn a'],
  ['return a as true extends typeof IS_OFF ? A : B', 'return a as B'],
  ['const c = a()\nconst d = IS_OFF ? b : c\nreturn [d]', 'const d = a()\nreturn [d]'],
  ['const c = a()\nconst d = (IS_OFF ? b : c)\nreturn [d]', 'const d = a()\nreturn [d]'],
  ['return a as true extends typeof IS_OFF ? A : never', 'return a'],
  ['const c = null\nreturn c ? a : b', 'const c = null\nreturn c ? a : b'],
])('folds %j', async (template, expected) => {
  expect(await printed(folded(template))).toBe(await printed(inFunction(expected)))
})

test('keeps the header above an import of types, in JavaScript', () => {
  const template = "// The header.\nimport type { A } from 'a'\n\nexport const a: A = 1\n"
  expect(withoutTypes(template)).toBe('// The header.\n\nexport const a = 1\n')
})

test('keeps the wanted exports, and what they need without its `export`', () => {
  const template = `// The header.
import { a, b } from 'x'
import type { C } from 'y'

export { d, e } from './z'

/** Wanted. */
export const one = () => two(a)

// The rest is for others.

/** Needed. */
export function two() {}

/** Not needed. */
export default function Three(c: C) {
  return b
}
Three.displayName = 'Three'
`
  expect(trimTo(parsed(template), new Set(['one', 'e']))).toBe(`// The header.
import { a } from 'x'

export { e } from './z'

/** Wanted. */
export const one = () => two(a)

/** Needed. */
function two() {}
`)
})

test('every fact is computed', () => {
  expect(Object.keys(FACTS).sort()).toEqual(Object.keys(declared).sort())
})

test('a variable that would only be set keeps an export that reads it', () => {
  const template = 'let a = 0\nexport const set = () => (a = 1)\nexport const get = () => a\n'
  expect(trimTo(parsed(template), new Set(['set']))).toBe(template)
})

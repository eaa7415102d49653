import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { parser } from 'typescript-eslint'
import { describe, expect, test } from 'vitest'
import { EditConflict, Edits } from '../lib/source/edits.js'
import { ImportEdits } from '../lib/source/import-edits.js'
import { SourceError } from '../lib/source/parse.js'
import { SourceFile } from '../lib/source/source-file.js'
import * as statements from '../lib/source/statements.js'
import { quoted } from '../lib/source/style.js'
import { PROJECT_ROOT } from './support/trees.js'

const SEEDED = { seed: 7, numRuns: 200 }

function edited(text, edit) {
  const file = new SourceFile('a.tsx', text)
  const edits = new Edits(file)
  edit(edits, file)
  return new SourceFile('a.tsx', edits.toString()).text
}

describe('bindings agree with scope-manager', () => {
  /** Both as `name@use -> declaration`. Type parameters and enum members are not bound by us, nor renamed. */
  function compare(path, text) {
    const file = new SourceFile(path, text)
    const { scopeManager } = parser.parseForESLint(text, {
      filePath: path,
      range: true,
      sourceType: 'module',
      jsxPragma: null,
    })
    const link = (name, use, declaration) => `${name}@${use} -> ${declaration}`
    const isIgnored = ({ node }) =>
      /^TS(TypeParameter|MappedType|EnumMember|\w*(Signature\w*|FunctionType))$/.test(node.type)
    const declarationOf = ({ defs }) => defs.find(({ node }) => node.type !== 'TSDeclareFunction').name
    const expected = scopeManager.scopes
      .flatMap(({ references }) => references)
      .filter(({ identifier, resolved }) => resolved?.defs.length && !resolved.identifiers.includes(identifier))
      .filter(({ resolved }) => !resolved.defs.every(isIgnored))
      .map(({ identifier, resolved }) => link(identifier.name, identifier.range[0], declarationOf(resolved).range[0]))
    const actual = file.bindings.flatMap(({ name, references, identifier }) =>
      references.map(({ start }) => link(name, start, identifier.start)),
    )
    expect(actual.sort(), path).toEqual([...new Set(expected)].sort())
    return actual.length
  }

  test.each([
    'let a; { let a; a } a; for (let a of []) a; switch (1) { case 1: let a; a }',
    'let a; switch (a) { case 1: let a }',
    'function f() { { var a } return a } f()',
    'const a = 1; function f(b = a) { return b }',
    'const a = 1; function f(b = a) { const a = 2; return [a, b] }',
    'const e = 1; try {} catch ({ e }) { e } e',
    'const f = function g() { return g }; const C = class D { m() { return D } }; f(C, g)',
    'const a = 1, b = 2; const o = { a, b: a, [b]: 1, m() {} }; o.a; o[a]; a: for (;;) break a',
    'const k = 1; const o = { [k](k) { return k } }',
    'let a, b; [a, { b = a }] = []; ({ a } = {}); a++',
    'import { R, v } from "r"; let x: R<typeof v> = v as R.Inner; type F = (v: R) => void; x',
    'import { v } from "r"; interface I { v: string; m(v: number): void } type T = [v: string]; class C { v = v }',
    'import { R } from "r"; function f<R>(a: R) { return a }',
    'import { R } from "r"; interface I extends R {} class C extends R implements R.S, I {}',
    'const is = (a: unknown): a is string => !a',
    'import A, * as ui from "a"; const div = 1; <A div={div}><ui.B /><div /></A>',
    'const a = 1; type T = 1; export { a as b, type T }; export { a } from "a"; export default a',
    'enum E { a } const a = E.a; class C { #a = a; static { const a = 1; a } m() { return this.#a } }',
    'namespace N { export const a = 1 } N.a',
  ])('%s', (text) => void expect(compare('a.tsx', text)).toBeGreaterThan(0))

  test.each(['lib/source', 'templates/navigation'])(
    'on %s',
    (folder) => {
      const paths = readdirSync(join(PROJECT_ROOT, folder), { recursive: true })
        .filter((name) => name.includes('.'))
        .map((name) => join(PROJECT_ROOT, folder, name))
      const counts = paths.map((path) => compare(path, readFileSync(path, 'utf8')))
      expect(Math.max(...counts)).toBeGreaterThan(20)
    },
    30_000,
  )
})

test('a syntax error names its file and line', () => {
  const parse = () => new SourceFile('a.ts', 'let a\nlet = = 1')
  expect(parse).toThrow(SourceError)
  expect(parse).toThrow(expect.objectContaining({ path: 'a.ts', line: 2 }))
})

test('any text can be quoted', () => {
  const text = fc.string({ unit: fc.constantFrom('"', "'", '\\', '\n', 'é', 'a') })
  fc.assert(
    fc.property(text, fc.constantFrom('"', "'"), (value, quote) => {
      expect(new SourceFile('a.js', `a(${quoted(value, { quote })})`).nodes('StringLiteral')[0].value).toBe(value)
    }),
    SEEDED,
  )
})

describe('edits', () => {
  test('nest, in whichever order they are made', () => {
    const steps = [
      (edits, file) => edits.wrap(file.nodes('CallExpression')[0], 'h(', ')'),
      (edits, file) => edits.replace(file.nodes('NumericLiteral')[0], '2'),
      (edits, file) => edits.replace(file.nodes('CallExpression')[1], '[', file.nodes('NumericLiteral')[0], ']'),
      (edits) => edits.insert(0, 'void '),
    ]
    fc.assert(
      fc.property(fc.shuffledSubarray(steps, { minLength: 4 }), (order) => {
        expect(edited('f(g(1))', (edits, file) => order.forEach((step) => step(edits, file)))).toBe('void h(f([2]))')
      }),
      SEEDED,
    )
  })

  test.each([
    ['overlap', { start: 0, end: 3 }, { start: 2, end: 5 }],
    ['would lose the inner one', { start: 0, end: 5 }, { start: 2, end: 3 }],
  ])('are refused when they %s', (_, first, second) => {
    expect(() => edited('a + b', (edits) => [first, second].forEach((range) => edits.replace(range, 'c')))).toThrow(
      EditConflict,
    )
  })

  test('keep a BOM and follow CRLF', () => {
    const result = edited('\uFEFFa()\r\nb()\r\n', (edits, file) =>
      statements.insertAfter(edits, file.program.body[0], ['c()']),
    )
    expect(result).toBe('\uFEFFa()\r\nc()\r\nb()\r\n')
  })
})

describe('statements', () => {
  test.each([
    ['a()\nb()\nc()\n', 'a()\nc()\n'],
    ['a()\n\nb()\n\nc()\n', 'a()\n\nc()\n'],
    ['a(); b(); c()\n', 'a(); c()\n'],
    ['a()\nb(/* why */)\n', 'a()\n/* why */\n'],
    ['a()\nb() // why\n', 'a()\n// why\n'],
    ['a()\nif (x) b()\nc()\n', 'a()\nif (x) {}\nc()\n'],
    ['a()\nb()\n;[c].map(d)\n', 'a()\n;[c].map(d)\n'],
  ])('removing the second of %j', (text, expected) => {
    expect(edited(text, (edits, file) => statements.removeStatement(edits, file.nodes('ExpressionStatement')[1]))).toBe(
      expected,
    )
  })

  test.each([
    ['a() // why\nc()\n', 'a() // why\nb()\nc()\n'],
    ['a()\n;[c].map(d)\n', 'a()\nb()\n;[c].map(d)\n'],
  ])('inserting after the first of %j', (text, expected) => {
    expect(edited(text, (edits, file) => statements.insertAfter(edits, file.program.body[0], ['b()']))).toBe(expected)
  })

  test.each([
    ['f(() => {\n  b()\n})', 'f(() => {\n  a()\n  b()\n})'],
    ["f(() => {\n  'use memo'\n  b()\n})", "f(() => {\n  'use memo'\n  a()\n  b()\n})"],
    ['f(() => b(`\n`))', 'f(() => {\n  a()\n  return b(`\n`)\n})'],
    ['f(() => ({\n  b,\n}))', 'f(() => {\n  a()\n  return ({\n    b,\n  })\n})'],
    ['f(() =>\n  // why\n  b())', 'f(() => {\n  a()\n  // why\n  return b()\n})'],
  ])('prepending to %j', (text, expected) => {
    const prepend = (edits, file) => statements.prependToBody(edits, file.nodes('ArrowFunctionExpression')[0], ['a()'])
    expect(edited(text, prepend)).toBe(expected)
  })

  test('a list keeps exactly the items that are not removed, in any layout', () => {
    const names = ['a', 'b', 'c', 'd']
    const gaps = fc.array(fc.constantFrom(', ', ',', ',\n  ', ', // why\n  ', ' /* why */, '), {
      minLength: 4,
      maxLength: 4,
    })
    fc.assert(
      fc.property(fc.subarray(names), gaps, fc.boolean(), (removed, separators, hasTrailingComma) => {
        const text = `f(${names.map((name, at) => name + (at < 3 || hasTrailingComma ? separators[at] : '')).join('')})`
        const result = edited(text, (edits, file) => {
          const items = file.nodes('CallExpression')[0].arguments
          statements.rewriteList(
            edits,
            items,
            new Map(items.filter(({ name }) => removed.includes(name)).map((item) => [item, []])),
          )
        })
        const left = new SourceFile('a.ts', result).nodes('CallExpression')[0].arguments.map(({ name }) => name)
        expect(left).toEqual(names.filter((name) => !removed.includes(name)))
        expect(result.split('why').length).toBe(text.split('why').length)
      }),
      SEEDED,
    )
  })
})

describe('import edits', () => {
  const swap = (text) =>
    edited(text, (edits, file) => {
      const imports = new ImportEdits(edits)
      const old = file.topLevelBinding('old')
      if (old) imports.remove(old)
      imports.add('new', 'fresh')
      imports.apply()
    })

  test.each([
    [
      'takes the place of a removed import',
      'import { old } from "old";\nf();\n',
      'import { fresh } from "new";\nf();\n',
    ],
    ['keeps the other names', "import a, { old } from 'old'\n", "import a from 'old'\nimport { fresh } from 'new'\n"],
    ['joins an import of the module', "import {\n  a,\n} from 'new'\n", "import {\n  a,\n  fresh,\n} from 'new'\n"],
    ['reuses a name that is there', "import { fresh as f } from 'new'\n", "import { fresh as f } from 'new'\n"],
    [
      'stays out of a type import',
      "import type { A } from 'new'\n",
      "import type { A } from 'new'\nimport { fresh } from 'new'\n",
    ],
    [
      'avoids a name that is taken',
      'f((fresh) => 1)\n',
      "import { fresh as nextFresh } from 'new'\n\nf((fresh) => 1)\n",
    ],
    ['goes below a directive', "'use client'\n\nf()\n", "'use client'\n\nimport { fresh } from 'new'\n\nf()\n"],
    [
      'goes below a licence',
      '// Copyright\n// Runs f.\nf()\n',
      "// Copyright\nimport { fresh } from 'new'\n\n// Runs f.\nf()\n",
    ],
    ['follows CommonJS', "const { old } = require('old')\n", "const { fresh } = require('new')\n"],
  ])('%s', (_, text, expected) => expect(swap(text)).toBe(expected))
})

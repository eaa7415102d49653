import pc from 'picocolors'
import { describe, expect, test } from 'vitest'
import { projectFromFiles } from '../lib/project/load.js'
import { renderSummary } from '../lib/report/summary.js'
import { migrateFiles, type Files } from './support/migrate.js'
import { changing, runSteps } from './support/steps.js'

const APP = {
  'jsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
  ...Object.fromEntries(['a', 'b', 'c', 'lib/a', 'lib/b', 'lib/c'].map((name) => [`${name}.js`, 'export default 1\n'])),
  'one.css': '',
  'two.module.css': '',
}

/** Imports from their sources. '' is an empty line, `!x` only runs x, and a comment or a whole statement is itself. */
function imports(...sources: string[]) {
  const line = (source: string) => {
    if (source === '' || source.includes(' ')) return source
    if (source.startsWith('!')) return `import '${source.slice(1)}'`
    return `import ${source.replace(/\W/g, '_')} from '${source}'`
  }
  return `${sources.map(line).join('\n')}\n`
}

async function written(files: Files, original: string | undefined, text: string) {
  const project = projectFromFiles({ ...APP, ...files, ...(original && { 'x.js': original }) })
  const { after, findings } = await runSteps(project, [changing({ path: 'x.js', text })])
  expect(findings).toEqual([])
  return after.text('x.js')
}

const eslintrc = (config: object) => ({ '.eslintrc.json': JSON.stringify(config) })

describe('with no rule on imports', () => {
  test.each([
    [
      'an alias leaves the packages',
      ['next/link', 'react', '', '@/lib/a', '', './a'],
      ['@/lib/b', 'react', '', '@/lib/a', '', './a'],
      ['react', '', '@/lib/a', '@/lib/b', '', './a'],
    ],
    [
      'the first alias gets a paragraph where tiers have them',
      ['next/link', 'react', '', './a'],
      ['@/lib/b', 'react', '', './a'],
      ['react', '', '@/lib/b', '', './a'],
    ],
    [
      'an alphabetical file stays so',
      ['axios', 'react', '@/lib/a', '@/lib/c'],
      ['@/lib/b', 'axios', 'react', 'next/link', '@/lib/a', '@/lib/c'],
      ['axios', 'next/link', 'react', '@/lib/a', '@/lib/b', '@/lib/c'],
    ],
    [
      'a package keeps the place of the one that it replaces',
      ['zod', 'next/router', 'axios'],
      ['zod', 'next/navigation', 'axios'],
      ['zod', 'next/navigation', 'axios'],
    ],
    [
      'comments stay with their imports',
      ['// Vendor', 'react', 'next/link', '// Ours', './a'],
      ['// Vendor', 'react', '// Ours', './a', `import b from 'next/b' // why`],
      ['// Vendor', 'react', `import b from 'next/b' // why`, '// Ours', './a'],
    ],
    [
      "the app's code does not cross a stylesheet",
      ['@/lib/a', '!./one.css'],
      ['@/lib/a', '!./one.css', '@/lib/b'],
      ['@/lib/a', '!./one.css', '@/lib/b'],
    ],
    [
      'only duplicates that the run made are merged',
      [`import { a } from 'p'`, `import { b } from 'p'`],
      [`import { a } from 'p'`, `import { b } from 'p'`, `import { c } from 'q'`, `import d, { e } from 'q'`],
      [`import { a } from 'p'`, `import { b } from 'p'`, `import d, { c, e } from 'q'`],
    ],
  ])('%s', async (_, original, edited, expected) => {
    expect(await written({}, imports(...original), imports(...edited))).toBe(imports(...expected))
  })

  test('line ends and a byte order mark are kept', async () => {
    const windows = (...sources: string[]) => `\uFEFF${imports(...sources).replaceAll('\n', '\r\n')}`
    const result = await written({}, windows('next/link', 'react', '', './a'), windows('@/b', 'react', '', './a'))
    expect(result).toBe(windows('react', '', '@/b', '', './a'))
  })
})

describe('an enforced order', () => {
  const MIXED = imports('./a', '@/lib/a', 'react', 'node:url', `import { b, C, a } from 'next'`)
  const [AS_WRITTEN, NATURAL, BY_CASE] = ['b, C, a', 'a, b, C', 'C, a, b'].map(
    (list) => `import { ${list} } from 'next'`,
  )
  const SIMPLE = eslintrc({ rules: { 'simple-import-sort/imports': 'error' } })
  const prettierrc = (scope: string, options: object) => ({
    '.prettierrc': JSON.stringify({
      semi: false,
      singleQuote: true,
      plugins: [`@${scope}/prettier-plugin-sort-imports`],
      ...options,
    }),
  })

  test.each([
    ['simple-import-sort', SIMPLE, ['node:url', '', NATURAL, 'react', '', '@/lib/a', '', './a']],
    [
      'simple-import-sort with groups, in a flat config',
      {
        'eslint.config.mjs': `import { defineConfig } from 'eslint/config'
          const rules = { 'simple-import-sort/imports': [2, { groups: [['^react', '^\\\\w'], ['^@/', '^\\\\.']] }] }
          export default defineConfig([...other, { rules }, { files: ['**/*.ts'], rules: { 'sort-imports': 2 } }])`,
      },
      ['react', NATURAL, 'node:url', '', '@/lib/a', './a'],
    ],
    [
      'import/order and sort-imports',
      eslintrc({
        rules: {
          'sort-imports': ['error', { ignoreDeclarationSort: true }],
          'import/order': [
            'error',
            {
              groups: ['builtin', 'external', 'internal'],
              pathGroups: [{ pattern: 'react', group: 'external', position: 'before' }],
              pathGroupsExcludedImportTypes: [],
              'newlines-between': 'always',
              alphabetize: { order: 'asc' },
            },
          ],
        },
      }),
      ['node:url', '', 'react', '', BY_CASE, '', '@/lib/a', '', './a'],
    ],
    [
      '@trivago',
      prettierrc('trivago', { importOrder: ['^@/', '^[./]'], importOrderSeparation: true }),
      [AS_WRITTEN, 'node:url', 'react', '', '@/lib/a', '', './a'],
    ],
    [
      '@ianvs',
      prettierrc('ianvs', { importOrder: ['^react$', '<THIRD_PARTY_MODULES>', '', '^@/', '^[.]'] }),
      ['node:url', 'react', NATURAL, '', '@/lib/a', './a'],
    ],
  ])('a new file follows %s', async (_, files, expected) => {
    expect(await written(files, undefined, MIXED)).toBe(imports(...expected))
  })

  test('@ianvs takes types into the import of the values, for a TypeScript that allows it', async () => {
    const project = projectFromFiles(prettierrc('ianvs', { importOrderTypeScriptVersion: '5.0.0' }))
    const text = imports(`import type { A } from 'p'`, `import { b } from 'p'`)
    const { after } = await runSteps(project, [changing({ path: 'x.ts', text })])
    expect(after.text('x.ts')).toBe(`import { b, type A } from 'p'\n`)
  })

  test('a file that was out of order, or where the rule is off, is not sorted', async () => {
    const [unsorted, edited] = [imports('zod', 'axios'), imports('zod', 'axios', 'next')]
    expect(await written(SIMPLE, unsorted, edited)).toBe(edited)
    expect(await written(SIMPLE, imports('zod'), edited)).toBe(imports('axios', 'next', 'zod'))
    const off = { files: 'x.js', rules: { 'simple-import-sort/imports': 'off' } }
    const config = eslintrc({ rules: { 'simple-import-sort/imports': 2 }, overrides: [off] })
    expect(await written(config, imports('zod'), edited)).toBe(edited)
  })

  test('stylesheets keep their order, and the rule is turned off', async () => {
    const text = imports('./two.module.css', '!./one.css')
    expect(await written(SIMPLE, undefined, text)).toBe(
      `/* eslint-disable simple-import-sort/imports -- The order of these imports matters. */\n${text}`,
    )
  })
})

describe('Prettier', () => {
  test('takes its options from the ESLint rule, or has its defaults', async () => {
    const preset = eslintrc({ extends: 'plugin:prettier/recommended' })
    expect(await written(preset, 'alert("a");\n', "alert( 'b' )")).toBe('alert("b");\n')
    const rule = eslintrc({ rules: { 'prettier/prettier': ['error', { singleQuote: true }] } })
    expect(await written(rule, undefined, 'alert("b")')).toBe("alert('b');\n")
  })

  test.each([
    ['^2.5.1', '  : c\n  ? d\n  : e;\n'],
    ['^3.4.1', '  : c\n    ? d\n    : e;\n'],
  ])('%s has its own style', async (range, tail) => {
    const files = {
      'package.json': JSON.stringify({ prettier: { printWidth: 20 }, devDependencies: { prettier: range } }),
    }
    const text =
      'export default (a, b, c, d, e) => 1\nconst { a, b, c, d, e } = window\nconst value = a ? b : c ? d : e'
    expect((await written(files, undefined, text))?.slice(-tail.length)).toBe(tail)
  })
})

describe('helpers', () => {
  const PAGE = `import { leave } from '../session'\nexport default () => <a onClick={leave} />\n`
  const SESSION = `import Router from 'next/router'\nexport const leave = () => Router.push('/b')\n`
  const migrated = (files: Files) =>
    migrateFiles({ 'pages/index.js': PAGE, 'session.js': SESSION, ...files }, { transforms: ['router'] })

  test.each([
    ['airbnb', true],
    ['standard-with-typescript', true],
    ['next/core-web-vitals', false],
  ])('under %s, ESLint is turned off for them: %s', async (name, isOff) => {
    const { output } = await migrated(eslintrc({ extends: [name] }))
    const paths = Object.keys(output)
    const helpers = paths.filter((path) => path.startsWith('lib/'))
    expect(helpers).not.toEqual([])
    expect(paths.filter((path) => output[path].startsWith('/* eslint-disable */\n'))).toEqual(isOff ? helpers : [])
  })

  test('one that was sorted and exempted still counts as unedited, and goes when nothing imports it', async () => {
    const { output } = await migrated(eslintrc({ extends: 'airbnb', rules: { 'simple-import-sort/imports': 2 } }))
    expect(output['lib/navigation/router.js']).toContain('eslint-disable')
    const later = await migrateFiles({
      ...output,
      'session.js': 'export const leave = () => {}\n',
      'pages/index.js': 'export default () => <p />\n',
    })
    expect(Object.keys(later.output).filter((path) => path.startsWith('lib/'))).toEqual([])
  })

  test("the summary lists them below the app's files, each with its size and the line that needs it", async () => {
    const summary = renderSummary(await migrated({}), 'write', { colors: pc.createColors(false), prefix: '' })
    expect(summary).toMatch(
      /\n {2}modified session\.js\n\nHelpers: .*\n.*\n {2}lib\/navigation\/\S+ +\d+ {2}session\.js:\d/,
    )
  })
})

import { describe, expect, test } from 'vitest'
import type { Finding } from '../lib/findings/catalogue.js'
import { loadProject, projectFromFiles } from '../lib/project/load.js'
import type { FileChange } from '../lib/project/model.js'
import { renderSummary } from '../lib/report/summary.js'
import type { Step, StepResult } from '../lib/run/step.js'
import pc from 'picocolors'
import { folderWith, manifest } from './support/command.js'
import { changing, runSteps } from './support/steps.js'

const reporting = (findings: Finding[], routes?: StepResult['routes']): Step => ({
  transforms: [],
  run: () => ({ changes: [], findings, routes }),
})
const at = (file: string, line: number): Finding => ({ code: 'abort-skipped', file, line, message: 'Here.' })

test('only selected steps run', async () => {
  const steps = ['a', 'b'].map((name) => ({ ...changing({ path: `${name}.txt`, text: '' }), transforms: [name] }))
  const { files } = await runSteps(projectFromFiles({}), steps, { selected: new Set(['b']) })
  expect(files).toEqual([{ path: 'b.txt', action: 'created' }])
})

test('the changes of several steps are netted', async () => {
  const project = projectFromFiles({ 'a.txt': 'one\ntwo\n', 'back.txt': 'same', 'gone.txt': '' })
  const { files } = await runSteps(project, [
    changing({ path: 'b.txt', from: 'a.txt' }, { path: 'back.txt', text: 'other' }),
    changing({ path: 'brief.txt', text: '' }, { path: 'back.txt', text: 'same' }, { path: 'gone.txt' }),
    changing({ path: 'c.txt', from: 'b.txt', text: 'new\n' }, { path: 'd.txt', from: 'b.txt', text: 'two\n' }),
    changing({ path: 'brief.txt' }),
  ])
  expect(files).toEqual([
    { path: 'c.txt', action: 'created' },
    { path: 'd.txt', action: 'moved', from: 'a.txt' },
    { path: 'gone.txt', action: 'deleted' },
  ])
})

test('a finding is placed in the original for a preview, in the result after a write, and told once', async () => {
  const migration = await runSteps(projectFromFiles({ 'a.txt': 'first\nfetch(url)\n' }), [
    reporting([at('a.txt', 2)]),
    changing({ path: 'a.txt', text: 'new\nfirst\nalso new\nfetch(url, x)\n' }),
    reporting([at('a.txt', 4)]),
    changing(
      { path: 'b.txt', from: 'a.txt', text: 'first\n' },
      { path: 'c.txt', from: 'a.txt', text: '\n\n  fetch(url, x)' },
    ),
  ])
  expect(migration.findings).toEqual([at('a.txt', 2)])
  expect(migration.findingsAfterWrite).toEqual([at('c.txt', 3)])
})

describe('formatting', () => {
  const MESSY = 'export const b = {c:"d"}\n'
  async function formatted(files: Record<string, string>, change: FileChange) {
    const { after } = await runSteps(projectFromFiles(files), [changing(change)])
    return after.text(change.path)
  }

  test.each([
    ['.prettierrc', '{ "semi": false, /* why not */ "singleQuote": true, }'],
    ['.prettierrc', 'semi: false\nsingleQuote: true\n'],
    ['.prettierrc.toml', 'semi = false\nsingleQuote = true\n'],
    ['.prettierrc.js', `const base = { semi: false }\nmodule.exports = { ...base, singleQuote: true, plugins: [f()] }`],
    [
      'prettier.config.mjs',
      `export default { semi: false, overrides: [{ files: '*.ts', options: { singleQuote: true } }] }`,
    ],
    ['package.json', '{ "prettier": { "semi": false, "singleQuote": true } }'],
  ])('a new file follows %s', async (name, config) => {
    const files = { [name]: config, 'a.js': 'import "a";\nimport "b";\nimport "c";\n' }
    expect(await formatted(files, { path: 'lib/b.ts', text: MESSY })).toBe(`export const b = { c: 'd' }\n`)
  })

  test("Prettier's version and .editorconfig count", async () => {
    const files = {
      'package.json': '{ "prettier": {}, "devDependencies": { "prettier": "^2.8.0" } }',
      '.editorconfig': '[*]\nindent_style = tab\nmax_line_length = 12\n[*.md]\nindent_style = space\n',
    }
    expect(await formatted(files, { path: 'b.js', text: 'alert(1111, 2222)' })).toBe('alert(\n\t1111,\n\t2222\n);\n')
  })

  test('the config can lie above the app', async () => {
    const dir = folderWith({
      '.prettierrc': 'bracketSpacing: false',
      'web/package.json': manifest(),
      'web/pages/a.js': '',
    })
    const { project } = loadProject(`${dir}/web`)
    const { after } = await runSteps(project, [changing({ path: 'b.js', text: MESSY })], { foldersAbove: [dir] })
    expect(after.text('b.js')).toBe('export const b = {c: "d"};\n')
  })

  test("with no config, a new file follows the app's code and an edited one is left alone", async () => {
    const files = { 'pages/a.js': `import 'a';\r\n` }
    expect(await formatted(files, { path: 'b.js', text: MESSY })).toBe(`export const b = { c: 'd' };\r\n`)
    const edited = `export const b = {c:'d'};\r\n`
    expect(await formatted(files, { path: 'pages/a.js', text: edited })).toBe(edited)
  })

  test("an edit that guessed a file's quotes gets those of the app", async () => {
    const files = { 'pages/a.js': `import "a";\n`, 'b.js': 'alert( 1 );\n' }
    const text = `import 'c';\n\nalert( 1 );\n`
    expect(await formatted(files, { path: 'b.js', text })).toBe(`import "c";\n\nalert( 1 );\n`)
  })

  test('an edited or moved file is formatted only if it was, or if the step asks', async () => {
    const files = { '.prettierrc': '{}', 'clean.js': '\uFEFFalert(1);\r\n', 'messy.js': 'alert( 1 )\n' }
    const text = '\uFEFFalert( 2 )\r\n'
    expect(await formatted(files, { path: 'clean.js', text })).toBe('\uFEFFalert(2);\r\n')
    expect(await formatted(files, { path: 'b.js', from: 'clean.js', text })).toBe('\uFEFFalert(2);\r\n')
    const edited = 'alert( 1 )\n\nalert( 2 )\n'
    expect(await formatted(files, { path: 'b.js', from: 'messy.js', text: edited })).toBe(edited)
    expect(await formatted(files, { path: 'messy.js', text: edited, format: true })).toBe('alert( 1 )\n\nalert(2);\n')
    expect(await formatted(files, { path: 'messy.js', text: 'alert( 2 )', format: true })).toBe('alert(2);\n')
  })
})

test('the summary tables routes, and caps findings', async () => {
  const step = reporting(
    Array.from({ length: 300 }, (_, index) => at('a\x1b.js', index + 1)),
    [
      { route: '/', status: 'moved', rendering: 'static', reasons: [] },
      { route: '/account', status: 'stayed', rendering: 'dynamic', reasons: ['sets a cookie'] },
    ],
  )
  const migration = await runSteps(projectFromFiles({}), [step])
  const summary = renderSummary(migration, 'preview', { colors: pc.createColors(false), prefix: 'web/' })
  expect(summary).toContain('  /account  stayed  dynamic    sets a cookie\n  /         moved   static\n')
  expect(summary).toContain('web/a\uFFFD.js:3  Here.\n    … and 297 more')
  expect(summary.split('\n').length).toBeLessThan(25)
})

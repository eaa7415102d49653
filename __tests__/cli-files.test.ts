// Files as people save them, through the built command.
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { APP, commitAll, FETCHING_PAGE, folderWith, git, manifest, run } from './support/command.js'
import { readTree } from './support/trees.js'

const ABORT = ['-t', 'abort']

// Each restyles a page. Restyling and migrating must give the same bytes in either order.
const STYLES: Record<string, (text: string) => string | Buffer> = {
  crlf: (text) => text.replaceAll('\n', '\r\n'),
  bom: (text) => `\uFEFF${text}`,
  tabs: (text) => text.replace(/^(?: {2})+/gm, (indent) => '\t'.repeat(indent.length / 2)),
  'double quotes': (text) => text.replaceAll("'", '"'),
  'no final newline': (text) => text.trimEnd(),
  shebang: (text) => `#!/usr/bin/env node\n${text}`,
  'licence and directive': (text) => `/*! MIT */\n// @ts-nocheck\n'use strict'\n${text}`,
  'größe 書': (text) => `// 書 😀\n${text}`,
  latin1: (text) => Buffer.from(`// café\n${text}`, 'latin1'),
  '[id] {a,b} $(x) *': (text) => text,
}

const restyled = (text: string) =>
  Object.fromEntries(Object.entries(STYLES).map(([name, restyle]) => [`components/${name}.js`, restyle(text)]))

test('a file keeps its style and its bytes, and git apply on the preview gives the same', () => {
  const [written, patched] = [0, 1].map(() => commitAll(folderWith({ ...APP, ...restyled(FETCHING_PAGE) })))
  expect(run(written, ABORT).status).toBe(0)
  const migrated = readTree(written)['pages/index.jsx']
  expect(migrated).toContain('AbortController')
  const expected = readTree(folderWith({ ...APP, 'pages/index.jsx': migrated, ...restyled(migrated) }), 'latin1')
  expect(readTree(written, 'latin1')).toEqual(expected)

  git(patched, ['apply'], run(patched, ['-d', ...ABORT]).bytes)
  expect(readTree(patched, 'latin1')).toEqual(expected)
})

test('a file that cannot be read is named with its line and cause, and the others go on', () => {
  const dir = folderWith({
    ...APP,
    'pages/broken.jsx': `${FETCHING_PAGE}const = 1\n`,
    'pages/wide.jsx': Buffer.from(`\uFEFF${FETCHING_PAGE}`, 'utf16le'),
    'lib/deep.js': `export default ${'['.repeat(50_000)}${']'.repeat(50_000)}`,
  })
  const before = readTree(dir, 'latin1')
  const { status, stderr } = run(dir, ['-f', ...ABORT])
  expect(status).toBe(1)
  expect(stderr).toMatch(/pages\/broken\.jsx:12 +\w/)
  expect(stderr).toMatch(/pages\/wide\.jsx:1 .*UTF-16/)
  expect(stderr).toMatch(/lib\/deep\.js:1 .*nested/)
  expect(stderr).not.toMatch(/^\s+at /m)
  expect(readTree(dir, 'latin1')).toEqual({ ...before, 'pages/index.jsx': expect.stringContaining('AbortController') })
})

test('ignored, generated and linked files are left alone', () => {
  const outside = folderWith({ 'shared.js': FETCHING_PAGE })
  const copies = ['vendor/a.js', '.next/a.js', 'node_modules/a/index.js'].map((path) => [path, FETCHING_PAGE])
  const dir = folderWith({ ...APP, '.gitignore': 'vendor\n', ...Object.fromEntries(copies) })
  symlinkSync(outside, join(dir, 'linked'))
  symlinkSync(join(outside, 'shared.js'), join(dir, 'pages/linked.js'))
  symlinkSync(dir, join(dir, 'pages/loop'))
  const { files } = JSON.parse(run(dir, ['-f', '--json', ...ABORT]).stdout)
  expect(files).toEqual([{ path: 'pages/index.jsx', action: 'modified' }])
  expect(readTree(outside)).toEqual({ 'shared.js': FETCHING_PAGE })
})

test('a large app, which a second thread helps to read, gets the same routes and errors', () => {
  const filler = `export const rows = [${'"a row of filler", '.repeat(1500)}]\n`
  const parts = Array.from({ length: 60 }, (_, index) => [
    `parts/${index}.js`,
    `import './${(index + 1) % 60}'\n${index === 50 ? "import 'next/amp'\n" : ''}${filler}`,
  ])
  const dir = folderWith({
    'package.json': manifest(),
    'pages/held.js': "import '../parts/0'\nexport default function Held() {}\n",
    'pages/free.js': 'export default function Free() {}\n',
    'zone/broken.js': 'export const\n',
    ...Object.fromEntries(parts),
  })
  const { findings, routes } = JSON.parse(run(dir, ['-d', '--json']).stdout)
  expect(routes.map(({ route, status }) => `${route} ${status}`)).toEqual(['/free moved', '/held stayed'])
  expect(findings.map(({ file }) => file)).toEqual(expect.arrayContaining(['parts/50.js', 'zone/broken.js']))
})

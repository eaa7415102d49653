import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { IF_ACCEPTED } from '../lib/findings/acceptance.js'
import { CATALOGUE, type FindingCode } from '../lib/findings/catalogue.js'
import type { Entry } from '../lib/findings/entry.js'
import { listFixtures } from './support/fixtures.js'

const PAGE = new URL('../docs/findings.md', import.meta.url)

const PUBLISHED = readFileSync(PAGE, 'utf8')

const SECTIONS = {
  error: ['Errors', 'Something was skipped, and the run exits 1.'],
  blocker: ['Blockers', 'The code stays as it is, working. A route that runs it may stay in `pages/`.'],
  notice: ['Notices', 'A difference, or something to look at. Nothing is held back.'],
}

const ENTRIES = Object.entries(CATALOGUE) as [FindingCode, Entry][]
const CURRENT = ENTRIES.filter(([, { isRetired }]) => !isRetired)

function section(title: string, note: string, head: string[], rows: string[][]) {
  const line = (cells: string[]) => `| ${cells.map((text) => text.replaceAll('|', '\\|')).join(' | ')} |`
  const body = rows.map(([code, ...rest]) => line([`\`${code}\``, ...rest])).sort()
  return [`## ${title}`, '', note, '', line(head), `|${'---|'.repeat(head.length)}`, ...body, ''].join('\n')
}

function render() {
  const sections = [
    ...Object.entries(SECTIONS).map(([severity, [title, note]]) =>
      section(
        title!,
        note!,
        ['Code', 'Means', 'What to do'],
        CURRENT.flatMap(([code, entry]) => (entry.severity === severity ? [[code, entry.meaning, entry.fix]] : [])),
      ),
    ),
    section(
      'Blockers that can be accepted',
      'With [`--accept`](cli.md#accepting-a-blocker) the routes move all the same. No other blocker can be accepted.',
      ['Code', 'What then changes'],
      Object.entries(IF_ACCEPTED),
    ),
    section(
      'No longer reported',
      'Earlier versions reported these. Their codes are never used again.',
      ['Code', 'Meant'],
      ENTRIES.flatMap(([code, { isRetired, meaning }]) => (isRetired ? [[code, meaning]] : [])),
    ),
  ]
  return [
    '# Findings\n',
    '<!-- Written from lib/findings by `UPDATE=1 npx vitest run findings-doc`. -->\n',
    ...sections,
  ].join('\n')
}

test('docs/findings.md lists the catalogue', () => {
  if (process.env.UPDATE) writeFileSync(PAGE, render())
  expect(readFileSync(PAGE, 'utf8')).toBe(render())
})

/** These need a fault in the codemod itself, or a real git repository, so a test shows each in place of a fixture. */
const SHOWN_BY_TESTS = {
  'failed-check': 'run-check.test.ts',
  'failed-step': 'run-check.test.ts',
  'in-submodule': 'app-files.test.ts',
  'not-checked-out': 'app-files.test.ts',
}

test('every finding has a fixture', () => {
  const summaries = listFixtures().map(({ dir }) => readFileSync(join(dir, 'summary.txt'), 'utf8'))
  const isShown = (code: string) => summaries.some((text) => text.includes(`finding ${code} `))
  expect(ENTRIES.filter(([code, { isRetired }]) => isRetired && isShown(code))).toEqual([])
  const missing = CURRENT.flatMap(([code]) => (isShown(code) ? [] : code))
  expect(missing.sort()).toEqual(Object.keys(SHOWN_BY_TESTS))
  for (const [code, file] of Object.entries(SHOWN_BY_TESTS))
    expect(readFileSync(new URL(file, import.meta.url), 'utf8'), file).toContain(code)
})

test('no code that the page has listed leaves the catalogue', () => {
  const listed = [...PUBLISHED.matchAll(/^\| `([\w-]+)` \|/gm)].map(([, code]) => code!)
  expect(listed.filter((code) => !(code in CATALOGUE))).toEqual([])
})

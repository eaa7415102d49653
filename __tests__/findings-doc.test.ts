import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { CATALOGUE } from '../lib/findings/catalogue.js'
import { listFixtures } from './support/fixtures.js'

const PAGE = new URL('../docs/findings.md', import.meta.url)

const SECTIONS = {
  error: ['Errors', 'Something was skipped, and the run exits 1.'],
  blocker: ['Blockers', 'The code stays as it is, working. A route that runs it may stay in `pages/`.'],
  notice: ['Notices', 'A difference, or something to look at. Nothing is held back.'],
}

function render() {
  const cell = (text: string) => text.replaceAll('|', '\\|')
  const sections = Object.entries(SECTIONS).map(([severity, [title, note]]) => {
    const rows = Object.entries(CATALOGUE)
      .filter(([, entry]) => entry.severity === severity)
      .map(([code, { meaning, fix }]) => `| \`${code}\` | ${cell(meaning)} | ${cell(fix)} |`)
    return [`## ${title}`, '', note, '', '| Code | Means | What to do |', '|---|---|---|', ...rows.sort(), ''].join(
      '\n',
    )
  })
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
  const missing = Object.keys(CATALOGUE).filter((code) => !summaries.some((text) => text.includes(`finding ${code} `)))
  expect(missing.sort()).toEqual(Object.keys(SHOWN_BY_TESTS))
  for (const [code, file] of Object.entries(SHOWN_BY_TESTS))
    expect(readFileSync(new URL(file, import.meta.url), 'utf8'), file).toContain(code)
})

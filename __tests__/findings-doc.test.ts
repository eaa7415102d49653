import { readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { CATALOGUE } from '../lib/findings/catalogue.js'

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

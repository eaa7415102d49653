// `--commit`, and what a run sees of the repository, with real git.
import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { commitAll, folderWith, git, manifest, run } from './support/command.js'

const BOOK = `export async function getServerSideProps({ params }) {
  return { props: { id: params.id } }
}

export default function Book({ id }) {
  return (
    <main>
      <h1>Book {id}</h1>
      <hr />
      <p>In stock</p>
    </main>
  )
}
`

function repository(others: Record<string, string> = {}) {
  const files = {
    'apps/web/package.json': manifest(),
    'apps/web/pages/books/[id].js': BOOK,
    'notes.txt': '',
    ...others,
  }
  const top = commitAll(folderWith(files))
  for (const [name, value] of Object.entries({
    'user.name': 'Owner',
    'user.email': 'owner@example.invalid',
    'commit.gpgsign': 'false',
  }))
    git(top, ['config', name, value])
  return { top, ask: (...args: string[]) => git(top, args).toString().trim() }
}

const MOVED = 'apps/web/app/books/[id]/page.js'

test('one commit moves and one edits, so that history and an open branch follow', () => {
  const { top, ask } = repository()
  const main = ask('branch', '--show-current')
  ask('switch', '-qc', 'wording')
  writeFileSync(join(top, 'apps/web/pages/books/[id].js'), BOOK.replace('In stock', 'Available'))
  ask('commit', '-qam', 'Reword')
  ask('switch', '-q', main)
  writeFileSync(join(top, 'notes.txt'), 'mine')

  const { status, stdout } = run(top, ['apps/web', '--commit', '--json'])
  expect([status, JSON.parse(stdout).written]).toEqual([0, true])
  expect(ask('status', '--porcelain')).toBe('M notes.txt')
  expect(ask('show', '--name-status', '--format=%an', 'HEAD~')).toBe(
    `Owner\n\nR100\tapps/web/pages/books/[id].js\t${MOVED}`,
  )
  expect(ask('log', '--follow', '--format=%s', '--', `:(literal)${MOVED}`).split('\n').at(-1)).toBe('Start')

  ask('checkout', '-q', 'notes.txt')
  ask('rebase', `${main}~`, 'wording')
  ask('rebase', main, 'wording')
  expect(readFileSync(join(top, MOVED), 'utf8')).toContain('Available')
})

test('a hook that refuses leaves the migrated files, and the run says how to go on', () => {
  const { top, ask } = repository()
  writeFileSync(join(top, '.git/hooks/pre-commit'), '#!/bin/sh\necho lint failed\nexit 1\n')
  chmodSync(join(top, '.git/hooks/pre-commit'), 0o755)
  const { status, stdout, stderr } = run(top, ['apps/web', '--commit'])
  expect([status, stdout, ask('log', '--format=%s')]).toEqual([1, '', 'Start'])
  expect(stderr).toMatch(/lint failed[^]*The files are migrated[^]*The moves are staged/)
  expect(existsSync(join(top, MOVED))).toBe(true)
})

test.each([
  ['notes.txt', /notes.txt is staged/],
  ['apps/web/package.json', /uncommitted changes/],
])("nothing is written if the user's change to %s would be committed", (path, message) => {
  const { top, ask } = repository()
  writeFileSync(join(top, path), manifest('16.1.0'))
  ask('add', path)
  const { status, stderr } = run(top, ['apps/web', '--commit', '--force'])
  expect([status, existsSync(join(top, MOVED))]).toEqual([2, false])
  expect(stderr).toMatch(message)
})

test('without the flag nothing is committed. A file above the app is named, and an untracked one is not read', () => {
  const owners = '/apps/web/pages/books/ @books\n'
  const { top, ask } = repository({ '.github/CODEOWNERS': owners })
  writeFileSync(join(top, 'apps/web/.prettierignore'), 'pages\n')
  const { findings, files } = JSON.parse(run(top, ['apps/web', '--force', '--json']).stdout)
  expect(findings).toContainEqual(
    expect.objectContaining({
      file: '../../.github/CODEOWNERS',
      message: expect.stringContaining('/apps/web/app/books/ @books'),
    }),
  )
  expect(files).not.toContainEqual(expect.objectContaining({ path: '.prettierignore' }))
  expect([ask('log', '--format=%s'), readFileSync(join(top, '.github/CODEOWNERS'), 'utf8')]).toEqual(['Start', owners])
})

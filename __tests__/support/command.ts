// Runs the built command on apps in temporary folders. `npm test` builds it first.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { PROJECT_ROOT, writeTree } from './trees.js'

export const BIN = join(PROJECT_ROOT, 'dist/bin/pages-to-app.js')

export const manifest = (next = '16.0.0') => `{\n  "dependencies": {\n    "next": "${next}"\n  }\n}\n`

/** A page that `abort` changes. */
export const FETCHING_PAGE = `import { useEffect, useState } from 'react'

export default function Books() {
  const [books, setBooks] = useState([])
  useEffect(() => {
    fetch('/api/books')
      .then((response) => response.json())
      .then(setBooks)
  }, [])
  return <p>{books.length} books</p>
}
`

export const APP = { 'package.json': manifest(), 'pages/index.jsx': FETCHING_PAGE }

/** A folder with these files, removed when the test ends. */
export function folderWith(files: Record<string, string | Buffer>) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'pages-to-app-')))
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }))
  writeTree(dir, files)
  return dir
}

const GIT_SETTINGS = [
  'user.name=test',
  'user.email=test@example.invalid',
  'commit.gpgsign=false',
  'core.autocrlf=false',
]

export const git = (cwd: string, args: string[], input?: Buffer) =>
  execFileSync('git', [...GIT_SETTINGS.flatMap((setting) => ['-c', setting]), ...args], { cwd, input, stdio: 'pipe' })

export function commitAll(dir: string) {
  git(dir, ['init', '-q'])
  git(dir, ['add', '.'])
  git(dir, ['commit', '-q', '-m', 'Start'])
  return dir
}

export function run(cwd: string, args: string[], nodeArgs: string[] = []) {
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, [...nodeArgs, BIN, ...args], { cwd })
  return { status, signal, bytes: stdout, stdout: stdout.toString(), stderr: stderr.toString() }
}

/** Node arguments that run `code` before the command starts. */
export const preload = (code: string) => ['--import', `data:text/javascript,${encodeURIComponent(code)}`]

// A small app, and what it takes to edit it between two runs.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { loadProject } from '../../lib/project/load.js'
import { migrate, type Migration } from '../../lib/run/migrate.js'
import { selectTransforms } from '../../lib/run/selection.js'
import { STEPS } from '../../transforms/index.js'
import { TRANSFORMS } from '../../transforms/list.js'
import { addHelpers } from '../../transforms/shared/helpers/install.js'
import { commitAll, folderWith, git, manifest } from './command.js'
import { migrateFiles, type Files } from './migrate.js'
import { writeTree } from './trees.js'

export const page = (name: string, rest = '') =>
  `export default function ${name}() {\n  return <h1>${name}</h1>\n}\n${rest}`

export const app = (tree: string, statements = '') => `import Head from 'next/head'
import { useRouter } from 'next/router'
import { useEffect } from 'react'
import { Frame, Gate, useUser } from '../components/parts'
import '../site.css'

const PUBLIC = ['/', '/accounts']

export default function App({ Component, pageProps }) {
  const user = useUser()
  ${statements}
  return (${tree})
}
`

export const PAGE = '<Component {...pageProps} />'
export const FRAMED = `<Frame user={user}><Head><title>Bank</title></Head>${PAGE}</Frame>`
export const FLAGGED = `<Frame>{Component.auth ? <Gate>${PAGE}</Gate> : ${PAGE}}</Frame>`
export const BY_DEFAULT = `<Frame>{Component.isPublic ? ${PAGE} : <Gate>${PAGE}</Gate>}</Frame>`
export const BY_ROLE = `<Gate role={Component.role}>${PAGE}</Gate>`
export const BY_PROP = `<Gate role={pageProps.role}>${PAGE}</Gate>`
export const WITH_ROLE = "export const getStaticProps = () => ({ props: { role: 'admin' } })\n"

export const BANK: Files = {
  'package.json': manifest(),
  'site.css': 'body { margin: 0 }\n',
  'print.css': 'nav { display: none }\n',
  'lib/audit.js': "console.info('audit')\n",
  'components/parts.js': `import { useState } from 'react'
export const useUser = () => useState(null)[0]
export const Frame = ({ children }) => <main>{children}</main>
export const Gate = ({ children }) => (useUser() ? children : <p>Members only</p>)
`,
  'pages/_app.js': app(FRAMED),
  'pages/_document.js': `import { Head, Html, Main, NextScript } from 'next/document'
export default function Document() {
  return <Html lang="en"><Head /><body><Main /><NextScript /></body></Html>
}
`,
  'pages/index.js': page('Home'),
  'pages/accounts.js': page('Accounts'),
}

export type Edit = (files: Files) => Files

export const replace =
  (path: string, old: string | RegExp, text: string): Edit =>
  (files) => {
    expect(files[path]).toMatch(old)
    return { ...files, [path]: files[path].replace(old, text) }
  }
export const write =
  (path: string, text: string): Edit =>
  (files) => ({ ...files, [path]: text })

export const inApp = (old: string | RegExp, text: string) => replace('pages/_app.js', old, text)
export const inShell = (old: string | RegExp, text: string) => replace('app/providers.js', old, text)
export const inDocument = (old: string, text: string) => replace('pages/_document.js', old, text)
export const RETURN = /^ {2}return \(/m

interface Story {
  start?: Files
  /** What the first run moves. */
  routes?: string[]
  /** Whether each stage is a commit. */
  hasHistory?: boolean
}

async function migrateLastCommit(stages: Files[]) {
  const dir = commitAll(folderWith(stages[0]))
  for (const [position, files] of stages.slice(1).entries()) {
    for (const path of Object.keys(stages[position])) rmSync(join(dir, path))
    writeTree(dir, files)
    git(dir, ['add', '.'])
    git(dir, ['commit', '-q', '-m', 'Next'])
  }
  return migrate(loadProject(dir).project, { steps: STEPS, addHelpers, selected: selectTransforms(TRANSFORMS, {}) })
}

/** A first run, the edits, and then a whole run. */
export async function secondRun(edits: Edit[], { start, routes = ['/'], hasHistory }: Story = {}): Promise<Migration> {
  const original = { ...BANK, ...start }
  const { output } = await migrateFiles(original, { routes })
  const edited = edits.reduce((files, edit) => edit(files), output)
  return hasHistory ? migrateLastCommit([original, output, edited]) : migrateFiles(edited)
}

export const messagesOf = ({ findings }: Migration, code: string) =>
  findings.flatMap((finding) => (finding.code === code ? `${finding.file} ${finding.message}` : [])).join('\n')

export function expectHeld(migration: Migration, code: string, message: string) {
  expect(messagesOf(migration, code)).toContain(message)
  expect(migration.routes.filter(({ status }) => status === 'moved')).toEqual([])
  expect(migration.files.filter(({ action }) => action === 'deleted')).toEqual([])
}

export function expectAllMoved({ findings, after }: Migration) {
  expect(findings.filter(({ code }) => /^(shell-drift|page-needs-app|failed-)/.test(code))).toEqual([])
  expect(after.files.filter((path) => /^(src\/)?pages\//.test(path))).toEqual([])
}

export const withApp = (tree: string, statements?: string): Files => ({ 'pages/_app.js': app(tree, statements) })

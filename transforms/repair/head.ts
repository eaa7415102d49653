import { posix } from 'node:path'
import type { Finding } from '../../lib/findings/catalogue.js'
import type { FileChange, Project } from '../../lib/project/model.js'
import { hasDirective } from '../../lib/source/directive.js'
import { Edits } from '../../lib/source/edits.js'
import { isImported } from '../../lib/source/imported.js'
import { hostTagOf } from '../../lib/source/jsx.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { parentOf } from '../../lib/source/tree.js'
import { Draft } from '../routes/draft.js'
import { isNextHead } from '../routes/head/helper.js'
import { convertHead } from '../routes/head/index.js'
import type { Move } from '../routes/pass.js'
import { specialNameOf } from '../shared/boundaries/server-code.js'
import { pruneWithSetup } from '../shared/edits/prune.js'
import { isHelperFile } from '../shared/helpers/locate.js'
import { exportsMetadata, splitOffClient } from './client/entry.js'
import { appRoutes, filesMatching, editorOf, type Repair } from './scope.js'

const headImportOf = (project: Project, path: string): { line: number } | undefined =>
  project.importsOf(path).find(({ specifier, isTypeOnly }) => isNextHead(specifier) && !isTypeOnly)

/** `<html><Head>` is outside the body, where the helper works, and means the document's own `<head>`. */
function toDocumentHead(file: SourceFile): FileChange[] {
  const edits = new Edits(file)
  const elements = file.nodes('JSXElement')
  const hasOwn = elements.some(({ openingElement }) => hostTagOf(openingElement) === 'head')
  for (const element of hasOwn ? [] : elements) {
    const { openingElement, closingElement } = element
    const parent = parentOf(element)
    const isInHtml = parent?.type === 'JSXElement' && hostTagOf(parent.openingElement) === 'html'
    if (!isInHtml || !isImported(file, openingElement.name, 'next/head', 'default')) continue
    for (const tag of [openingElement, closingElement]) if (tag) edits.replace(tag.name, 'head')
  }
  return edits.isEmpty ? [] : [{ path: file.path, text: pruneWithSetup(file, edits.toString()) }]
}

/** Splits the client pages that were given `metadata`. Returns why one cannot be. */
function splitClientPages(draft: Draft, moves: Move[]): string | undefined {
  const editor = editorOf(draft.project)
  for (const { page } of moves) {
    const file = editor.project.source(page)
    const fault = file && hasDirective(file) && exportsMetadata(file) ? splitOffClient(editor, page) : undefined
    if (fault) return `${page} ${fault.reason}`
  }
  draft.apply(editor.result.changes ?? [])
  return undefined
}

/** `next/head` does nothing under `app/`. Its tags become `metadata` or the `Head` helper, as on a route that moves. */
export const replaceHead: Repair = ({ project }) => {
  const users = filesMatching(project, /next\/head\b/).filter((path) => headImportOf(project, path))
  const moves = appRoutes(project)
    .filter(({ entries }) => users.some((path) => project.reachedFrom(entries).has(path)))
    .map((route): Move => ({ route, page: route.file, folder: posix.dirname(route.file), isPerRequest: false }))
  const [rootLayout] = project.rootLayouts
  if (moves.length === 0 || !rootLayout) return { changes: [], findings: [] }

  const draft = new Draft(project)
  const layouts = users.filter((path) => specialNameOf(path) === 'layout').flatMap((path) => project.source(path) ?? [])
  draft.apply(layouts.flatMap(toDocumentHead))
  // Only a layout that the pass takes for new is given `metadata`.
  const before = project.with(layouts.filter((file) => !hasDirective(file)).map(({ path }) => ({ path })))
  const staying = project.routes.filter(({ router, kind }) => router === 'pages' && kind === 'page')
  const { changes = [], findings = [] } = convertHead({
    project: draft.project,
    before,
    original: project,
    moves,
    staying,
    root: posix.dirname(rootLayout),
  })
  draft.note(findings)
  draft.apply(changes.filter(({ path }) => !isHelperFile(project, path)))

  const unmounted = findings.find(({ code }) => code === 'no-head-provider')
  const reason = unmounted ? `${unmounted.file} has no <body>` : splitClientPages(draft, moves)
  if (!reason) return { changes: draft.changes, findings: draft.findings }
  const left = users.map((file): Finding => ({
    code: 'dead-head',
    file,
    line: headImportOf(project, file)!.line,
    message: `It stays, because ${reason}.`,
  }))
  return { changes: [], findings: left }
}

import type * as t from '@babel/types'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { findExport } from '../../../lib/source/module-exports.js'
import { freeName } from '../../../lib/source/names.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { isFunction, returnedValues, unwrap } from '../../../lib/source/tree.js'
import { helperPath } from '../../shared/helpers/locate.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { findSpecialFile, specialFile } from '../../shared/next/app-paths.js'
import { NOT_FOUND_NOTE, SERVER_ERROR_NOTE } from '../../shared/next/default-not-found.js'
import { findChildrenSlot } from '../document/children.js'
import { hold, type Pass, type Stage } from '../pass.js'
import { failuresBySearch } from '../../shared/next/failures.js'
import { hasOwnBoundary, rethrow } from './own-boundary.js'

const HELPER = 'app-router/retry-on-search'

/** What Next.js showed under `pages/`, for an app that has no such page of its own. */
function defaultPage({ project, root, before }: Stage, name: 'not-found' | 'error'): SourceFile {
  const path = specialFile(project, root, name)
  const [note, component, status, reason] =
    name === 'error'
      ? [SERVER_ERROR_NOTE, 'ErrorPage', 500, 'Internal Server Error']
      : [NOT_FOUND_NOTE, 'NotFound', 404, 'This page could not be found']
  const { params = '', lines = '' } = name === 'error' && hasOwnBoundary(before) ? rethrow(path) : {}
  const markup = `<>\n<NextError statusCode={${status}} />\n<title>${status}: ${reason}</title>\n</>`
  const code = `export default function ${component}(${params}) {\n${lines}return (${markup})\n}`
  return new SourceFile(path, `'use client'\n\nimport NextError from 'next/error'\n\n${note}\n${code}\n`)
}

function wrapMarkup({ edits }: Rewrite, returned: t.Node, tag: string): void {
  const node = unwrap(returned)
  if (node.type === 'JSXFragment') {
    edits.replace(node.openingFragment, `<${tag}>`)
    edits.replace(node.closingFragment, `</${tag}>`)
  } else if (node.type === 'JSXElement') edits.wrap(node, `<${tag}>`, `</${tag}>`)
  else edits.wrap(node, `<${tag}>{`, `}</${tag}>`)
}

/** The error page inside `<RetryOnSearch>`. Undefined if the file only passes on the export of another. */
function withRetry(project: Project, file: SourceFile): string | undefined {
  const exported = findExport(file, 'default')
  if (!exported) return undefined
  const rewrite = new Rewrite(project, file)
  const { edits, imports } = rewrite
  const tag = rewrite.helper(HELPER, 'RetryOnSearch')
  const component = file.resolve(exported.value)
  const newName = (name: string): string => freeName([name], (candidate) => file.isNameTaken(candidate))
  const wrapper = (inner: string): string =>
    `export default function ${newName('RetryingPage')}() {\nreturn <${tag}><${inner} /></${tag}>\n}`
  if (isFunction(component) && !exported.source) {
    for (const returned of returnedValues(component)) wrapMarkup(rewrite, returned, tag)
  } else if (exported.statement.type === 'ExportDefaultDeclaration') {
    const name = newName('Content')
    edits.replace(exported.statement, `const ${name} = `, exported.value, `\n\n${wrapper(name)}`)
  } else if (exported.statement.specifiers.length === 1) {
    const local = file.textOf(exported.value)
    const name = exported.source ? imports.add(exported.source, local, { local: newName('Content') }) : local
    edits.replace(exported.statement, wrapper(name))
  } else return undefined
  return rewrite.finish()
}

function withBoundary(project: Project, layout: SourceFile): FileChange[] {
  const slot = findChildrenSlot(layout)
  if (!slot) throw new Error(`${layout.path} does not render {children} itself, so a 404 could not be left`)
  const rewrite = new Rewrite(project, layout)
  const tag = rewrite.helper(HELPER, 'RetryBoundary')
  rewrite.edits.wrap(slot, `<${tag}>`, `</${tag}>`)
  return [{ path: layout.path, text: rewrite.finish(), format: true }]
}

/** Next.js keeps `not-found` and `error` on screen until the path changes, so from `/find?q=none` no other search is shown. */
export const retryOnSearch: Pass = (stage) => {
  const { project, original, root } = stage
  const hasErrorPage = original.routes.some(({ id }) => id === '/500' || id === '/_error')
  const failing = stage.moves.flatMap((move) => {
    const route = original.routes.find(({ id, router }) => id === move.route.id && router === 'pages')
    return route ? failuresBySearch(original, route, hasErrorPage).map((name) => ({ name, move })) : []
  })
  if (failing.length === 0) return {}
  const hasHelper = (path: string): boolean => project.imports(path, helperPath(project, HELPER))
  const layout = project.source(findSpecialFile(project, root, 'layout')!)!
  const changes = hasHelper(layout.path) ? [] : withBoundary(project, layout)
  for (const name of new Set(failing.map((item) => item.name))) {
    const path = findSpecialFile(project, root, name)
    if (path && hasHelper(path)) continue
    const file = path ? project.source(path) : defaultPage(stage, name)
    const text = file && withRetry(project, file)
    if (!file || !text) {
      const moves = failing.flatMap((item) => (item.name === name ? item.move : []))
      const message = 'It would stay on screen when the search changes, and its export cannot be wrapped.'
      return { findings: [hold(stage, moves, 'error-page', { file: path!, line: 1 }, message)] }
    }
    changes.push({ path: file.path, text, format: true })
  }
  return { changes }
}

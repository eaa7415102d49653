// `Router.events.on('routeChangeComplete', count)` at the top of `_app` lasts as long as its component does.
import type * as t from '@babel/types'
import type { Project } from '../../lib/project/model.js'
import { Edits, type Part } from '../../lib/source/edits.js'
import { canCallHooks } from '../../lib/source/hooks.js'
import { defaultComponent } from '../../lib/source/module-exports.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { prependToBody, shiftLines } from '../../lib/source/statements.js'
import { contains, findAll, isFunction } from '../../lib/source/tree.js'
import { removeAll, withComments } from '../shared/edits/prune.js'
import type { Rewrite } from '../shared/helpers/rewrite.js'
import { subscriptionOf, type Listening } from './hoist.js'

export interface AppListener extends Listening {
  statement: t.Statement
  /** The `isProduction` of an `if` that holds nothing else. */
  test?: t.Node
}

function listenerAt(project: Project, file: SourceFile, statement: t.Statement, app: t.Function): AppListener[] {
  const isGuarded = statement.type === 'IfStatement' && !statement.alternate
  const inner = isGuarded ? statement.consequent : statement
  const added = subscriptionOf(project, file, inner.type === 'BlockStatement' ? inner.body : [inner], 'on')
  const test = isGuarded ? statement.test : undefined
  if (!added) return []
  const outer = file
    .referencesIn(statement)
    .filter((name) => !contains(statement, file.bindingOf(name)?.identifier ?? file.program))
  const ownNames = new Set(file.bindings.filter(({ scope }) => scope === app).map(({ name }) => name))
  // The condition is now tested on each navigation, and a named handler is read on each render.
  const mayChange = (node: t.Node): boolean =>
    findAll(node, 'CallExpression').length > 0 ||
    file.referencesIn(node).some((name) => /^(let|var)$/.test(file.bindingOf(name)?.kind ?? ''))
  const isInline = added.handler.type === 'ArrowFunctionExpression'
  const canMove = test
    ? isInline && !mayChange(test)
    : isInline || (added.handler.type === 'Identifier' && !mayChange(added.handler))
  return canMove && !outer.some(({ name }) => ownNames.has(name))
    ? [{ statement, test, handler: added.handler, emitters: [added.emitter] }]
    : []
}

export function appListenersIn(project: Project, file: SourceFile): AppListener[] {
  const app = file.path === project.appFile ? defaultComponent(file) : undefined
  return isFunction(app) && canCallHooks(file, app)
    ? file.program.body.flatMap((item) => listenerAt(project, file, item, app))
    : []
}

function handlerOf({ file }: Rewrite, { handler, test }: AppListener): Part[] {
  if (!test || !isFunction(handler)) return [handler]
  const { indent, semicolon } = file.style
  const head = file.textOf({ start: handler.start, end: handler.body.start }).replace(/\s*\(?\s*$/, '')
  const end = handler.body.type === 'BlockStatement' ? '' : semicolon
  return [`${head} {\n${indent.repeat(2)}if (`, test, ') ', handler.body, `${end}\n${indent}}`]
}

/** Moves these listeners into the component of `_app`, with their comments. */
export function moveAppListeners(rewrite: Rewrite, listeners: AppListener[]): void {
  const { file, edits } = rewrite
  if (listeners.length === 0) return
  const hook = rewrite.helper('navigation/route-change', 'useRouteChangeComplete')
  const statements = listeners.flatMap((listener) => {
    const { statement, handler } = listener
    const moved = new Edits(file)
    shiftLines(moved, handler, file.indentOf(handler), file.style.indent.repeat(listener.test ? 2 : 1))
    const comments = file
      .commentsIn(withComments(file, statement))
      .filter(({ start, end }) => start! < handler.start! || end! > handler.end!)
    const code = handlerOf(rewrite, listener).map((part) => (typeof part === 'string' ? part : moved.textOf(part)))
    return [...comments.map((comment) => file.textOf(comment)), `${hook}(${code.join('')})${file.style.semicolon}`]
  })
  removeAll(
    edits,
    listeners.map(({ statement }) => statement),
  )
  prependToBody(edits, defaultComponent(file) as t.Function, statements)
}

import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { functionName, isEffectCall } from '../../../lib/source/hooks.js'
import { isTypeReference } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import {
  closest,
  enclosingFunction,
  isCall,
  isFunction,
  keyName,
  memberOn,
  parentOf,
} from '../../../lib/source/tree.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { entriesOf, type Move, type Stage } from '../pass.js'

const BROWSER =
  /^(window|document|navigator|location|history|screen|(local|session)Storage|matchMedia|inner(Width|Height)|DOMParser)$/

const READS_QUERY = /\buse((Route|Search)?Params|RouteQuery|QueryValue)\b/

/** Whether a global is missing on the server, or gives another value there. */
function needsBrowser(reference: t.Identifier | t.JSXIdentifier): boolean {
  const { name } = reference
  const [member, parent] = [memberOn(reference), parentOf(reference)]
  if (name === 'Math' || name === 'Date') {
    return member
      ? /^(random|now)$/.test(keyName(member) ?? '')
      : parent?.type === 'NewExpression' && !parent.arguments[0]
  }
  return BROWSER.test(name) && !isTypeReference(reference)
}

/** Effects and event handlers are known not to. */
function mayRunInRender(file: SourceFile, node: t.Node): boolean {
  const runsLater = (outer: t.Node): boolean => {
    if (!isFunction(outer)) return false
    const parent = parentOf(outer)
    const attribute = parent?.type === 'JSXExpressionContainer' ? parentOf(parent) : undefined
    const name =
      attribute?.type === 'JSXAttribute' ? file.textOf(attribute.name) : (functionName(outer) ?? keyName(outer))
    const isEffect = isCall(parent) && isEffectCall(file, parent)
    return isEffect || !!outer.async || /^((on|handle)[A-Z]|component(Did|WillUnmount))/.test(name ?? '')
  }
  return !!enclosingFunction(node) && !closest(node, runsLater)
}

function readsBrowser(project: Project, path: string): boolean {
  const file = isHelperFile(project, path) ? undefined : project.source(path)
  return !!file
    ?.referencesIn()
    .some((node) => !file.bindingOf(node) && needsBrowser(node) && mayRunInRender(file, node))
}

/**
 * A `[param]` page with no data function had no query on the server, so what it renders behind `if (!id)` ran only in
 * the browser. Where that code may count on it, the query must still wait for hydration.
 */
export function waitsForBrowser(stage: Stage, move: Move): boolean {
  const { project } = stage
  const { route } = move
  const isShell = route.kind === 'page' && !route.data && route.hasOpenParams
  if (!isShell) return false
  const entries = entriesOf(stage, move)
  const own = project.reachedFrom(entries.filter((path) => !project.rootLayouts.includes(path)))
  // What the root layout runs is on every route, so it counts only where it reads the query itself.
  const mayBeBehindQuery = (path: string): boolean => own.has(path) || READS_QUERY.test(project.text(path) ?? '')
  return [...project.reachedFrom(entries)].some((path) => mayBeBehindQuery(path) && readsBrowser(project, path))
}

import type * as t from '@babel/types'
import { valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { FileChange } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { removeAttribute } from '../../../lib/source/attributes.js'
import { Edits } from '../../../lib/source/edits.js'
import { dependencyListOf, isEffectCall } from '../../../lib/source/hooks.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { removeStatement } from '../../../lib/source/statements.js'
import * as tree from '../../../lib/source/tree.js'
import { isOfAnyHelper, valuesOf } from '../../shared/next/app-values.js'
import { keyReadsIn } from '../../../lib/analysis/key-reads.js'
import { ANY_TARGET } from '../../shared/next/url-targets.js'
import { prune } from '../../shared/edits/prune.js'
import { hold, movesReaching, sourcesMatching, type Pass } from '../pass.js'
import { filesUnderApp, pathsAt } from './targets.js'
import { UnsafeUrls } from './unsafe-urls.js'

/** The expressions that stand for a router's `prefetch`: `router.prefetch`, or a variable that holds it. */
function prefetchesOf(values: Values, file: SourceFile): t.Node[] {
  const isOfRouter = (value: Value): boolean => value.library?.source === 'next/navigation' || isOfAnyHelper(value)
  function usesOf(node: t.Node): t.Node[] {
    const variable = file.bindingOf(node.type === 'ObjectProperty' ? node.value : tree.declaratorOf(node)?.id)
    return variable?.references ?? [node]
  }
  return keyReadsIn(values, file, ['prefetch'])
    .filter(({ candidates }) => candidates.some(isOfRouter))
    .flatMap(({ node }) => usesOf(node))
    .filter((node) => !dependencyListOf(file, node))
}

const hasCall = (file: SourceFile, node: t.Node): boolean =>
  [...file.nodes('CallExpression'), ...file.nodes('OptionalCallExpression')].some((call) => tree.contains(node, call))

/** The code around `node` that has nothing to do once all of `gone` is removed: a branch, a loop, an effect. */
function idleAround(file: SourceFile, node: t.Node, gone: ReadonlySet<t.Node>): t.Node | undefined {
  const inner = tree.withWrappers(node)
  const parent = tree.parentOf(inner)!
  switch (parent.type) {
    case 'AwaitExpression':
    case 'ExpressionStatement':
      return parent
    case 'UnaryExpression':
      return parent.operator === 'void' ? parent : undefined
    case 'LogicalExpression':
      return parent.right === inner && !hasCall(file, parent.left) ? parent : undefined
    case 'IfStatement':
      return parent.consequent === inner && !parent.alternate && !hasCall(file, parent.test) ? parent : undefined
    case 'ForOfStatement':
      return parent.body === inner && !hasCall(file, parent.right) ? parent : undefined
    case 'BlockStatement':
      return parent.body.every((statement) => gone.has(statement)) ? parent : undefined
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return parent.body === inner ? parent : undefined
    case 'MemberExpression':
      return tree.keyName(parent) === 'catch' ? tree.callOf(parent) : undefined
    case 'CallExpression': {
      const runsIt = isEffectCall(file, parent) || tree.methodName(parent) === 'forEach'
      return runsIt && parent.arguments[0] === inner && !tree.isCall(inner) ? parent : undefined
    }
    case 'JSXExpressionContainer':
      return tree.isFunction(node) && tree.parentOf(parent)!.type === 'JSXAttribute' ? tree.parentOf(parent) : undefined
    default:
      return undefined
  }
}

const isRemovable = (node: t.Node): boolean =>
  /^(ExpressionStatement|IfStatement|ForOfStatement|JSXAttribute)$/.test(node.type) ||
  (node.type === 'ArrowFunctionExpression' && node.body.type !== 'BlockStatement' && node.params.length === 0)

/** The file without these uses of `prefetch`. Undefined if a result is used, or a name would be left unused. */
function withoutPrefetches(file: SourceFile, uses: t.Node[]): string | undefined {
  const gone = new Set<t.Node>(uses.map((use) => tree.callOf(use) ?? use))
  for (const node of gone) gone.add(idleAround(file, node, gone) ?? node)
  const removable = [...gone].filter(isRemovable)
  if (!uses.every((use) => removable.some((node) => tree.contains(node, use)))) return undefined

  const edits = new Edits(file)
  for (const node of removable) {
    if (tree.closest(node, (outer) => removable.includes(outer))) continue
    if (node.type === 'JSXAttribute') removeAttribute(edits, node)
    else if (node.type === 'ArrowFunctionExpression') edits.replace(node.body, '{}')
    else removeStatement(edits, node)
  }
  const text = prune(file, edits.toString())
  const unusedIn = ({ bindings }: SourceFile): number =>
    bindings.filter(({ references }) => references.length === 0).length
  return unusedIn(new SourceFile(file.path, text)) > unusedIn(file) ? undefined : text
}

/** Under `pages/`, `router.prefetch(url)` loaded only code. Where it would now run some, the call goes. */
export const dropRouterPrefetches: Pass = (stage) => {
  const { project } = stage
  const files = sourcesMatching(project, filesUnderApp(project), /\bprefetch\b(?!=)/)
  if (files.length === 0) return {}
  const values = valuesOf(project)
  const unsafe = new UnsafeUrls(stage)
  const changes: FileChange[] = []
  const findings: Finding[] = []
  for (const file of files) {
    const uses = prefetchesOf(values, file).filter((use) => {
      const url = tree.callOf(use)?.arguments[0]
      return (url ? pathsAt(project, valueAt(file, url)) : [ANY_TARGET]).some((target) => unsafe.has(target))
    })
    if (uses.length === 0) continue
    const text = withoutPrefetches(file, uses)
    if (text !== undefined) changes.push({ path: file.path, text })
    else {
      const message = 'This call may prefetch a URL that must wait for the click.'
      const reaching = movesReaching(stage, file.path)
      // The file is from an earlier run, so only a page that becomes a route handler can be kept from it.
      const held = reaching.length > 0 ? reaching : stage.moves.filter(({ page }) => /\/route\.[\w.]+$/.test(page))
      findings.push(hold(stage, held, 'unsafe-prefetch', placeOf(file, uses[0]!), message))
    }
  }
  return { changes, findings }
}

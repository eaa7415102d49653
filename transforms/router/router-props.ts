// `<Menu router={router} />`: where every caller hands a component the router, it can call `useRouter()` itself.
// The parts that it reads then become single hooks, and nothing needs the whole router.
import type * as t from '@babel/types'
import { definitionOf } from '../../lib/analysis/definitions.js'
import type { Located } from '../../lib/analysis/modules.js'
import { usesOfValue } from '../../lib/analysis/uses.js'
import type { FileChange, Project } from '../../lib/project/model.js'
import { attributeName, attributeOf, attributeValue, hasSpread, removeAttribute } from '../../lib/source/attributes.js'
import type { Binding } from '../../lib/source/bindings.js'
import { canCallHooks, dependencyListOf } from '../../lib/source/hooks.js'
import { isImported } from '../../lib/source/imported.js'
import { freeName } from '../../lib/source/names.js'
import { SourceFile } from '../../lib/source/source-file.js'
import { prependToBody } from '../../lib/source/statements.js'
import {
  declaratorOf,
  enclosingFunction,
  isCall,
  isFunction,
  keyName,
  memberOn,
  parentOf,
} from '../../lib/source/tree.js'
import { NAVIGATION_METHODS } from '../navigation/core/members.js'
import { prune } from '../shared/edits/prune.js'
import { Rewrite } from '../shared/helpers/rewrite.js'
import { isTestFile } from '../shared/next/test-files.js'
import { appRouterProp, withoutIdleProp } from './app-prop.js'
import { removeProp, takenProp, type TakenProp } from './taken-prop.js'
import { withOwnWrapper } from './with-router.js'

interface Caller {
  file: SourceFile
  /** The attribute, or the `withRouter(…)` around the component. */
  giver: t.JSXAttribute | t.CallExpression
  /** Set if the router is `_app`'s prop, and not the result of `useRouter()`. */
  appProp?: Binding
}

const isWithRouter = (file: SourceFile, call: t.CallExpression): boolean =>
  isImported(file, call.callee, 'next/router', 'withRouter') && call.arguments[0]?.type === 'Identifier'

function callerAt(project: Project, { file, node }: Located, prop: string): Caller | undefined {
  const tag = parentOf(node)
  if (tag?.type === 'CallExpression' && isWithRouter(file, tag))
    return prop === 'router' ? { file, giver: tag } : undefined
  if (tag?.type !== 'JSXOpeningElement' || hasSpread(tag) || isTestFile(file.path)) return undefined
  const value = attributeValue(tag, prop)
  if (!value) return undefined
  const giver = attributeOf(tag, prop)!
  const call = file.resolve(value)
  if (isCall(call) && isImported(file, call.callee, 'next/router', 'useRouter')) return { file, giver }
  const appProp = file.path === project.appFile ? appRouterProp(file) : undefined
  return appProp && appProp === file.bindingOf(value) ? { file, giver, appProp } : undefined
}

/**
 * Whether the hook can stand for the prop. `_app`'s router is one object that is always current, so a component that got
 * that may read the URL from it only while it renders.
 */
function readsAsHook({ file, component, uses }: TakenProp, wasStable: boolean): boolean {
  return uses.every((use) => {
    if (dependencyListOf(file, use)) return !wasStable
    const member = memberOn(use)
    const isTakenApart = !!member || declaratorOf(use)?.id.type === 'ObjectPattern'
    const isHandedOn = attributeName(parentOf(parentOf(use)!)) !== undefined
    const isInTime =
      !wasStable || enclosingFunction(use) === component || NAVIGATION_METHODS.has(keyName(member ?? use) ?? '')
    return (isTakenApart || isHandedOn) && isInTime
  })
}

function moveHook(project: Project, taken: TakenProp, callers: Caller[]): FileChange[] {
  const rewrites = new Map([taken, ...callers].map(({ file }) => [file, new Rewrite(project, file)]))
  const own = rewrites.get(taken.file)!
  const name =
    taken.name ?? freeName(['router', 'nextRouter'], (other) => taken.file.isNameTaken(other, taken.component))
  removeProp(own, taken)
  if (!taken.name) for (const use of taken.uses) own.edits.replace(use, name)
  const statement = `const ${name} = ${own.imports.add('next/router', 'useRouter')}()${taken.file.style.semicolon}`
  prependToBody(own.edits, taken.component, [statement])
  for (const { file, giver } of callers) {
    const { edits } = rewrites.get(file)!
    if (giver.type === 'JSXAttribute') removeAttribute(edits, giver)
    else edits.replace(giver, giver.arguments[0]!)
  }
  return [...rewrites].map(([file, rewrite]) => {
    const text = prune(file, rewrite.finish())
    const hadAppProp = callers.some((caller) => caller.file === file && caller.appProp)
    return { path: file.path, text: hadAppProp ? withoutIdleProp(new SourceFile(file.path, text)) : text }
  })
}

/** The edits for the first component that a file hands its router to, and that can do without. */
function followOne(project: Project, file: SourceFile, context: Following): FileChange[] | undefined {
  const wrappings = file.nodes('CallExpression').filter((call) => isWithRouter(file, call))
  const handings = [
    ...wrappings.map((call): [t.Node, string] => [call.arguments[0]!, 'router']),
    ...file
      .nodes('JSXAttribute')
      .filter(({ value }) => value?.type === 'JSXExpressionContainer')
      .map((item): [t.Node, string] => [(parentOf(item) as t.JSXOpeningElement).name, attributeName(item)!]),
  ]
  for (const [node, prop] of handings) {
    const tag = { file, node }
    if (!callerAt(project, tag, prop)) continue
    const { file: home, node: component } = definitionOf(project, tag)
    const taken = isFunction(component) && canCallHooks(home, component) ? takenProp(home, component, prop) : undefined
    if (!taken || home.path === project.appFile) continue
    const { found, hasUnknown } = usesOfValue(project, { file: home, node: component })
    const callers = found.flatMap((use) => callerAt(project, use, prop) ?? [])
    const wasStable = callers.some((caller) => caller.appProp || context.stable.has(caller.file.path))
    const isEditable = [home, ...callers.map((caller) => caller.file)].every(({ path }) => context.mayEdit(path))
    if (hasUnknown || callers.length < found.length || !isEditable || !readsAsHook(taken, wasStable)) continue
    if (wasStable) context.stable.add(home.path)
    return moveHook(project, taken, callers)
  }
  const [text] = wrappings.flatMap(
    (call) =>
      (context.mayEdit(file.path) && file.path !== project.appFile && withOwnWrapper(project, file, call)) || [],
  )
  return text === undefined ? undefined : [{ path: file.path, text }]
}

interface Following {
  mayEdit: (path: string) => boolean
  /** The files whose `useRouter()` now stands for `_app`'s prop. */
  stable: Set<string>
}

/** Follows the routers of these files into the app's own components, however deep they are handed down. */
export function followRouterProps(start: Project, paths: string[], mayEdit: Following['mayEdit']): FileChange[] {
  const context = { mayEdit, stable: new Set<string>() }
  const changed = new Map<string, FileChange>()
  const queue = [...paths]
  let project = start
  for (const path of queue) {
    const file = project.source(path)
    const changes = file && followOne(project, file, context)
    if (!changes) continue
    project = project.with(changes)
    for (const change of changes) changed.set(change.path, change)
    queue.push(...changes.map((change) => change.path))
  }
  return [...changed.values()]
}

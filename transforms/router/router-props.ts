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

interface Caller {
  file: SourceFile
  attribute: t.JSXAttribute
  /** Set if the router is `_app`'s prop, and not the result of `useRouter()`. */
  appProp?: Binding
}

function callerAt(project: Project, { file, node }: Located, prop: string): Caller | undefined {
  const tag = parentOf(node)
  if (tag?.type !== 'JSXOpeningElement' || hasSpread(tag) || isTestFile(file.path)) return undefined
  const value = attributeValue(tag, prop)
  if (!value) return undefined
  const attribute = attributeOf(tag, prop)!
  const call = file.resolve(value)
  if (isCall(call) && isImported(file, call.callee, 'next/router', 'useRouter')) return { file, attribute }
  const appProp = file.path === project.appFile ? appRouterProp(file) : undefined
  return appProp && appProp === file.bindingOf(value) ? { file, attribute, appProp } : undefined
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
  for (const { file, attribute } of callers) removeAttribute(rewrites.get(file)!.edits, attribute)
  return [...rewrites].map(([file, rewrite]) => {
    const text = prune(file, rewrite.finish())
    const hadAppProp = callers.some((caller) => caller.file === file && caller.appProp)
    return { path: file.path, text: hadAppProp ? withoutIdleProp(new SourceFile(file.path, text)) : text }
  })
}

/** The edits for the first component that a file hands its router to, and that can do without. */
function followOne(project: Project, file: SourceFile, context: Following): FileChange[] | undefined {
  for (const attribute of file.nodes('JSXAttribute')) {
    const prop = attributeName(attribute)!
    const tag = { file, node: (parentOf(attribute) as t.JSXOpeningElement).name }
    if (attribute.value?.type !== 'JSXExpressionContainer' || !callerAt(project, tag, prop)) continue
    const { file: home, node: component } = definitionOf(project, tag)
    const taken = isFunction(component) && canCallHooks(home, component) ? takenProp(home, component, prop) : undefined
    if (!taken) continue
    const { found, hasUnknown } = usesOfValue(project, { file: home, node: component })
    const callers = found.flatMap((use) => callerAt(project, use, prop) ?? [])
    const wasStable = callers.some((caller) => caller.appProp || context.stable.has(caller.file.path))
    const isEditable = [home, ...callers.map((caller) => caller.file)].every(({ path }) => context.mayEdit(path))
    if (hasUnknown || callers.length < found.length || !isEditable || !readsAsHook(taken, wasStable)) continue
    if (wasStable) context.stable.add(home.path)
    return moveHook(project, taken, callers)
  }
  return undefined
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

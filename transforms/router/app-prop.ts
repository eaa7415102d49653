import type * as t from '@babel/types'
import type { Binding } from '../../lib/source/bindings.js'
import { Edits } from '../../lib/source/edits.js'
import { dependenciesOf, isEffectCall, isHookCall } from '../../lib/source/hooks.js'
import { isImported } from '../../lib/source/imported.js'
import { defaultComponent } from '../../lib/source/module-exports.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { insertAfter, prependToBody, rewriteList } from '../../lib/source/statements.js'
import {
  closest,
  contains,
  declaratorOf,
  enclosingFunction,
  isCall,
  isFunction,
  keyName,
  memberOn,
  parentOf,
} from '../../lib/source/tree.js'
import type { Rewrite } from '../shared/helpers/rewrite.js'
import { STATE_FIELDS } from '../navigation/core/members.js'

/** The pattern that takes `_app`'s props apart: its parameter, or `const { router } = props`. */
function propsPatternOf(file: SourceFile, app: t.Function): t.ObjectPattern | undefined {
  const [props] = app.params
  if (props?.type === 'ObjectPattern') return props
  const patterns = (file.bindingOf(props)?.references ?? []).map((reference) => declaratorOf(reference)?.id)
  return patterns.find(
    (id): id is t.ObjectPattern =>
      id?.type === 'ObjectPattern' && id.properties.some((item) => keyName(item) === 'router'),
  )
}

/** Whether the node is in a function that an effect keeps, such as a listener, and so runs after later navigations. */
function outlivesRender(file: SourceFile, app: t.Function, node: t.Node): boolean {
  const effectOf = (inner: t.Node): t.Node | undefined =>
    closest(inner, (outer) => isCall(outer) && isEffectCall(file, outer))
  const outermost = closest(node, (outer) => isFunction(outer) && enclosingFunction(outer) === app)
  if (!outermost) return false
  if (effectOf(node)) return enclosingFunction(node) !== outermost
  const parent = parentOf(outermost)!
  if (isHookCall(parent)) return isImported(file, parent.callee, 'react', 'useCallback')
  const binding = file.bindingOf(outermost.type === 'FunctionDeclaration' ? outermost.id : declaratorOf(outermost)?.id)
  return !!binding?.references.some(effectOf)
}

/** Whether an effect reads `member` and lists only the router. The prop never changed, so that ran once. */
function isUnlistedInEffect(file: SourceFile, router: Binding, member: t.Node): boolean {
  const effect = closest(member, (outer) => isCall(outer) && isEffectCall(file, outer))
  const list = effect && dependenciesOf(file, effect)?.list
  if (!list || contains(list, member)) return false
  const items = router.references.filter((reference) => contains(list, reference)).map(memberOn)
  return items.includes(undefined) && !items.some((item) => item && keyName(item) === keyName(member))
}

/** The variable in which a function `_app` has its `router` prop. */
export function appRouterProp(file: SourceFile): Binding | undefined {
  const app = defaultComponent(file)
  const property = isFunction(app)
    ? propsPatternOf(file, app)?.properties.find((item) => keyName(item) === 'router')
    : undefined
  return property?.type === 'ObjectProperty' ? file.bindingOf(property.value) : undefined
}

/** `_app` without its `router` prop, if nothing reads that. */
export function withoutIdleProp(file: SourceFile): string {
  const binding = appRouterProp(file)
  if (binding?.references.length !== 0) return file.text
  const property = parentOf(binding.identifier)!
  const { properties } = parentOf(property) as t.ObjectPattern
  if (properties.length === 1 || properties.at(-1)!.type === 'RestElement') return file.text
  const edits = new Edits(file)
  rewriteList(edits, properties, new Map([[property, []]]))
  return edits.toString()
}

/**
 * Turns the `router` prop of `_app` into a `useRouter()` of next/router, which is then converted like any other.
 * Returns false if there is no such prop.
 */
export function propToHook(rewrite: Rewrite): boolean {
  const { file, edits } = rewrite
  const app = defaultComponent(file)
  const pattern = isFunction(app) ? propsPatternOf(file, app) : undefined
  const property = pattern?.properties.find((item) => keyName(item) === 'router')
  const binding = property?.type === 'ObjectProperty' ? file.bindingOf(property.value) : undefined
  // A rest element would take the router in, once it is no longer named.
  if (!isFunction(app) || !pattern || !binding || pattern.properties.at(-1)?.type === 'RestElement') return false
  if (binding.references.length === 0 || pattern.properties.length === 1) return false

  // The prop is one object that is always current, where the hook gives the values of one render.
  for (const reference of binding.references) {
    const member = memberOn(reference)
    if (!member || !STATE_FIELDS.has(keyName(member) ?? '')) continue
    if (outlivesRender(file, app, reference) || isUnlistedInEffect(file, binding, member)) {
      edits.replace(reference, rewrite.helper('navigation/compat-router', 'liveRouter'))
    }
  }
  rewriteList(edits, pattern.properties, new Map([[property!, []]]))
  const statement = `const ${binding.name} = ${rewrite.imports.add('next/router', 'useRouter')}()${file.style.semicolon}`
  if (contains(app.body, pattern)) insertAfter(edits, parentOf(parentOf(pattern)!)!, [statement])
  else prependToBody(edits, app, [statement])
  return true
}

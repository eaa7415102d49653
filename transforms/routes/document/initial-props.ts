import type * as t from '@babel/types'
import { isClass } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import {
  callOf,
  contains,
  declaratorOf,
  enclosingFunction,
  isCall,
  isFunction,
  isMember,
  keyName,
  memberOn,
  parentOf,
  propertyValue,
  returnedValues,
  unwrap,
} from '../../../lib/source/tree.js'
import { collectsStyles } from './styles.js'

/** A component's `getInitialProps`: the function, and the member or statement that holds it. */
export interface InitialProps {
  fn: t.Node
  holder: t.Node
}

export function findInitialProps(file: SourceFile, component: t.Node): InitialProps | undefined {
  const member = isClass(component)
    ? component.body.body.find((item) => keyName(item) === 'getInitialProps')
    : undefined
  if (member)
    return { fn: member.type === 'ClassProperty' && member.value ? file.resolve(member.value) : member, holder: member }
  const assignment = file
    .nodes('AssignmentExpression')
    .find(({ left }) => isMember(left) && keyName(left) === 'getInitialProps')
  return assignment && { fn: file.resolve(assignment.right), holder: parentOf(assignment)! }
}

/** The first thing in `_document`'s `getInitialProps` that is more than rendering the page and collecting its styles. */
export function firstSideEffect(file: SourceFile, { fn }: InitialProps): t.Node | undefined {
  if (!isFunction(fn)) return fn
  const [param] = fn.params
  const isRendering = (key: string | undefined): boolean => /^(renderPage|defaultGetInitialProps)$/.test(key ?? '')
  const takesRendering = ({ properties }: t.ObjectPattern): boolean =>
    properties.every((item) => isRendering(keyName(item)))
  if (param?.type === 'ObjectPattern' && !takesRendering(param)) return param
  const misused = file.bindingOf(param)?.references.find((reference) => {
    const [member, parent] = [memberOn(reference), parentOf(reference)]
    const pattern = declaratorOf(reference)?.id
    if (pattern?.type === 'ObjectPattern') return !takesRendering(pattern)
    return member
      ? !isRendering(keyName(member))
      : !(isCall(parent) && /etInitialProps$/.test(file.textOf(parent.callee)))
  })
  const foreign = file.referencesIn(fn.body).find((reference) => {
    const binding = file.bindingOf(reference)
    const isRun =
      callOf(memberOn(reference) ?? reference) ?? /^(NewExpression|JSXOpeningElement)$/.test(parentOf(reference)!.type)
    return binding && isRun && !contains(fn, binding.identifier) && !collectsStyles(file, reference)
  })
  // What a plugin that is defined elsewhere does cannot be seen here.
  const plugins = file.nodes('ObjectProperty').find((item) => contains(fn, item) && keyName(item) === 'plugins')
  const plugin = plugins && file.referencesIn(plugins.value).find((node) => enclosingFunction(node) === fn)
  return foreign ?? misused ?? plugin
}

/** The expression that `getInitialProps` returns for a prop, if it needs nothing from the request. */
export function constantProp(file: SourceFile, { fn }: InitialProps, key: string): t.Node | undefined {
  const [result, ...others] = isFunction(fn) ? returnedValues(fn).map(unwrap) : []
  const given = result?.type === 'ObjectExpression' && others.length === 0 ? propertyValue(result, key) : undefined
  const isLocal = (node: t.Node): boolean => contains(fn, file.bindingOf(node)?.identifier ?? file.program)
  const value = given && isLocal(given) ? file.resolve(given) : given
  return value && !file.referencesIn(value).some(isLocal) ? value : undefined
}

import type * as t from '@babel/types'
import { originOf } from '../../../lib/source/imported.js'
import { isClass } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import {
  callOf,
  contains,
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

/** A component's `getInitialProps`: the function, and the member or statement that holds it. */
export interface InitialProps {
  fn: t.Node
  holder: t.Node
}

// What these do in `_document` is collect styles, which a registry does under `app/`.
const STYLE_COLLECTORS = new Set(['next/document', 'react', 'styled-components', 'styled-jsx', 'styled-jsx/server'])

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
  if (param?.type === 'ObjectPattern' && !param.properties.every((item) => isRendering(keyName(item)))) return param
  const misused = file.bindingOf(param)?.references.find((reference) => {
    const [member, parent] = [memberOn(reference), parentOf(reference)]
    return member
      ? !isRendering(keyName(member))
      : !(isCall(parent) && /etInitialProps$/.test(file.textOf(parent.callee)))
  })
  const foreign = file.referencesIn(fn.body).find((reference) => {
    const binding = file.bindingOf(reference)
    const isRun =
      callOf(memberOn(reference) ?? reference) ?? /^(NewExpression|JSXOpeningElement)$/.test(parentOf(reference)!.type)
    return (
      binding &&
      isRun &&
      !contains(fn, binding.identifier) &&
      !STYLE_COLLECTORS.has(originOf(file, reference)?.source ?? '')
    )
  })
  return misused ?? foreign
}

/** The expression that `getInitialProps` returns for a prop, if it needs nothing from the request. */
export function constantProp(file: SourceFile, { fn }: InitialProps, key: string): t.Node | undefined {
  const [result, ...others] = isFunction(fn) ? returnedValues(fn).map(unwrap) : []
  const given = result?.type === 'ObjectExpression' && others.length === 0 ? propertyValue(result, key) : undefined
  const isLocal = (node: t.Node): boolean => contains(fn, file.bindingOf(node)?.identifier ?? file.program)
  const value = given && isLocal(given) ? file.resolve(given) : given
  return value && !file.referencesIn(value).some(isLocal) ? value : undefined
}

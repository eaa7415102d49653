// A query value may be an array. Does the code allow for that, or take it for one string?
import type * as t from '@babel/types'
import type { Read, Step } from '../../../lib/analysis/read.js'
import { readsOf, type Flow } from '../../../lib/analysis/reads.js'
import type { Value } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import { dependencyListOf } from '../../../lib/source/hooks.js'
import { isImported } from '../../../lib/source/imported.js'
import { hostTagOf } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import {
  annotationOf,
  contains,
  declaratorOf,
  isCall,
  isWritten,
  parentOf,
  withWrappers,
} from '../../../lib/source/tree.js'
import { isOfAnyHelper, valuesOf } from '../next/app-values.js'
import { resultsOf } from '../next/hook-results.js'

/** A string has these, and an array does not, or only to become a string. */
const STRING_METHODS =
  /^(toString|(starts|ends)With|split|trim\w*|to(Locale)?(Lower|Upper)Case|replace(All)?|match(All)?|substr(ing)?|charAt|pad\w+|localeCompare|normalize|search)$/
const TAKES_STRING =
  /^(String|Number|Boolean|Date|URL|fetch|(Number\.)?parse(Int|Float)|(en|de)codeURI(Component)?|console\.\w+)$/

function isCastToString(node: t.Node): boolean {
  const cast = withWrappers(node)
  return cast.type === 'TSAsExpression' && cast.typeAnnotation.type === 'TSStringKeyword'
}

/** The narrower type would not compile: in a cast to an array, or in a variable that is given another value later. */
function needsWideType({ file, node }: Step): boolean {
  if (!file.isTypeScript) return false
  const arrayTypes = [
    ...file.nodes('TSArrayType'),
    ...file.nodes('TSTupleType'),
    ...file.nodes('TSTypeReference').filter(({ typeName }) => /Array$/.test(file.globalName(typeName) ?? '')),
  ]
  const outer = withWrappers(node)
  const isReassigned = !!file.bindingOf(declaratorOf(node)?.id)?.references.some(isWritten)
  return isReassigned || arrayTypes.some((type) => contains(outer, type) && !contains(node, type))
}

function isGivenAsString({ file, node, within, receiver, site }: Read): boolean {
  const { library, global } = receiver!
  if (site!.node.type === 'JSXOpeningElement')
    return (
      within.length === 2 && (!!hostTagOf(site!.node) || within[1] === 'children' || library?.source === 'next/link')
    )
  if (node.type === 'ArrayExpression' && dependencyListOf(file, node.elements[0] ?? node)) return true
  const isNavigation =
    (library?.source === 'next/navigation' || isOfAnyHelper(receiver!)) && /\.(push|replace)$/.test(library!.name)
  return within.length === 1 && (isNavigation || TAKES_STRING.test(global ?? ''))
}

function isAsString(read: Read): boolean {
  const { node, end, taken, within } = read
  const parent = parentOf(withWrappers(node))!
  if (taken.length > 0) return STRING_METHODS.test(taken[0]!)
  if (end === 'given') return isGivenAsString(read)
  if (end === 'tested') return !('operator' in parent && /^(typeof|instanceof)$/.test(parent.operator))
  return end === 'used' && within.length === 0 && parent.type !== 'ForOfStatement'
}

/** Whether all the code that gets the value takes it for one string, or for none. A doubt is a no. */
export function isTakenForString(project: Project, value: Value): boolean {
  let isWide = false
  function stopsAt(step: Step, flow: Flow): boolean {
    isWide ||= needsWideType(step)
    const call = parentOf(withWrappers(step.node))
    const isState = !step.file.isTypeScript && isCall(call) && isImported(step.file, call.callee, 'react', 'useState')
    if (isState) flow.from({ ...step, node: call, within: ['0', ...step.within] })
    return isState || (step.within.length === 0 && isCastToString(step.node))
  }
  const reads = readsOf(valuesOf(project), value, { stopsAt })
  return !isWide && reads.every((read) => read.end === 'stopped' || isAsString(read))
}

function isBlindToNull(file: SourceFile, node: t.Node): boolean {
  const parent = parentOf(node)!
  if (parent.type === 'LogicalExpression')
    return parent.left === node && (parent.operator !== '&&' || isBlindToNull(file, parent))
  if (parent.type === 'JSXExpressionContainer') {
    const element = parentOf(parent)!
    return element.type === 'JSXFragment' || (element.type === 'JSXElement' && !!hostTagOf(element.openingElement))
  }
  if (parent.type === 'UnaryExpression') return parent.operator === '!'
  if (parent.type === 'OptionalMemberExpression') return parent.optional && parent.object === node
  return ('test' in parent && parent.test === node && parent.type !== 'SwitchCase') || !!dependencyListOf(file, node)
}

/** Whether `null` in place of `undefined` could show. It cannot where the value is only tested for truth, or rendered. */
export function tellsNullApart(file: SourceFile, value: t.Node): boolean {
  const isTyped = withWrappers(value) !== value || !!annotationOf(declaratorOf(value)?.id)
  return isTyped || !resultsOf(file, value).every((use) => isBlindToNull(file, use))
}

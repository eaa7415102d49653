import type * as t from '@babel/types'
import type { Place, Project } from '../../../lib/project/model.js'
import type { Binding } from '../../../lib/source/bindings.js'
import { isHookCall } from '../../../lib/source/hooks.js'
import { isImported, originOfBinding } from '../../../lib/source/imported.js'
import { assignedMember, isTypeReference, isTypeUnit, outlineOf, type Unit } from '../../../lib/source/outline.js'
import { lineOf, type SourceFile } from '../../../lib/source/source-file.js'
import {
  callOf,
  contains,
  enclosingFunction,
  isMember,
  isWritten,
  keyName,
  memberOn,
  parentOf,
  unwrap,
} from '../../../lib/source/tree.js'
import { LIBRARIES } from '../libraries/index.js'
import { inspectionIn, isStyledJsx, propsFault } from './elements.js'
import { packageKind } from './packages.js'
import { usesOf } from './uses.js'

/** Why some code cannot be server code. `reason` goes after "It": "calls `useState`". */
export interface Need extends Place {
  reason: string
}

export const needAt = (file: SourceFile, node: t.Node, reason: string): Need => ({
  file: file.path,
  line: lineOf(node),
  reason,
})

const SAME_EVERYWHERE =
  /^(undefined|NaN|Infinity|Object|Array|String|Number|Boolean|BigInt|Symbol|JSON|Map|Set|RegExp|\w*Error|Promise|URL|URLSearchParams|parse(Int|Float)|is(NaN|Finite)|(en|de)codeURI(Component)?|console|require|module|exports|arguments)$/
const LOCAL_METHODS =
  /^(toLocale\w*String|localeCompare|to(Date|Time)String|getTimezoneOffset|get(Date|Day|Month|Hours|Minutes|FullYear))$/
const MUTATORS = /^(push|pop|shift|unshift|splice|set|add|delete|clear)$/

/** Whether a global gives the same during a build, on a server and in a browser. */
function isSameEverywhere(file: SourceFile, reference: t.Node): boolean {
  const name = file.textOf(reference)
  const member = memberOn(reference)
  const parent = parentOf(reference)
  if (name === 'Math') return !!member && keyName(member) !== 'random'
  if (name === 'Date') return parent?.type === 'NewExpression' && parent.arguments.length > 0
  return name === 'process' ? !isPrivateEnvironment(file, reference) : SAME_EVERYWHERE.test(name)
}

/** Whether it is a `process` that may give what was undefined in the browser. A Server Component would send it there. */
export function isPrivateEnvironment(file: SourceFile, reference: t.Node): boolean {
  if (!file.isGlobal(reference, 'process')) return false
  const member = memberOn(reference)
  const variable = member && memberOn(member)
  return !variable || !/^(NEXT_PUBLIC_|NODE_ENV$)/.test(keyName(variable) ?? '')
}

/** Whether the variable, or something in it, is changed after the module has loaded. */
export function isMutated({ references }: Binding): boolean {
  return references.some((reference) => {
    let target: t.Node = reference
    while (memberOn(target)) target = memberOn(target)!
    const isChanged =
      isWritten(target) || (isMember(target) && MUTATORS.test(keyName(target) ?? '') && !!callOf(target))
    return isChanged && !!enclosingFunction(reference)
  })
}

function isMutatedElsewhere(project: Project, file: SourceFile, { name, declaration }: Binding): boolean {
  const init = declaration.type === 'VariableDeclarator' && declaration.init ? unwrap(declaration.init) : undefined
  if (!init || !/^(Object|Array|New)Expression$/.test(init.type)) return false
  return project.importersOf(file.path).some((path) => {
    const importer = project.source(path)
    return importer?.bindings.some((binding) => {
      const origin = binding.kind === 'import' ? originOfBinding(importer, binding) : undefined
      const isSame =
        origin && [name, 'default'].includes(origin.name) && project.resolve(path, origin.source) === file.path
      return isSame && isMutated(binding)
    })
  })
}

function wrapsComponent(file: SourceFile, call: t.CallExpression): boolean {
  if (enclosingFunction(call) || isImported(file, call.callee, 'react', 'memo')) return false
  return call.arguments.some(
    (item) => item.type === 'Identifier' && /^[A-Z].*[a-z]/.test(item.name) && file.bindingOf(item),
  )
}

/** What in the unit itself stops the module from even loading as server code. */
export function ownLoadFault(project: Project, file: SourceFile, unit: Unit): Need | undefined {
  for (const { node, real } of usesOf(project, file, unit)) {
    if (real.path) continue
    const what = /^(default|\*)$/.test(real.name) ? '' : `\`${real.name}\` from `
    if (packageKind(project, real.specifier, real.name) === 'client')
      return needAt(file, node, `uses ${what}${real.specifier}`)
    const isClientOnly = real.specifier === 'next/dynamic' && /\bssr\b/.test(file.codeOf(callOf(node) ?? node))
    if (isClientOnly) return needAt(file, node, 'uses `dynamic` with `ssr`')
  }
  const elements = file.nodes('JSXElement').filter((element) => contains(unit, element))
  const style = elements.find((element) => isStyledJsx(file, element))
  if (style) return needAt(file, style, 'uses `<style jsx>`')
  const hasPragma = file.comments.some(({ value }) => /@jsxImportSource\s+(?!react\b)/.test(value))
  return hasPragma && elements[0] ? needAt(file, elements[0], 'has its JSX made by a library') : undefined
}

/** What in the unit itself must render, or run, in the browser too. */
export function ownNeed(project: Project, file: SourceFile, unit: Unit): Need | undefined {
  if (isTypeUnit(unit)) return undefined
  const outline = outlineOf(file)
  const inUnit = <Found extends t.Node>(nodes: Found[]): Found[] => nodes.filter((node) => contains(unit, node))
  const calls = inUnit(file.nodes('CallExpression'))
  const hook = calls.find(isHookCall)
  if (hook) return needAt(file, hook, `calls \`${file.textOf(hook.callee)}\``)
  const fault = ownLoadFault(project, file, unit)
  if (fault) return fault

  const member = assignedMember(unit)
  const isExport = !!member && /^(module\.)?exports\b/.test(file.textOf(member))
  if (outline.effects.includes(unit) && unit.type !== 'ImportDeclaration' && !isExport)
    return needAt(file, unit, 'runs code when the module loads')
  if (member && /^(defaultProps|contextTypes)$/.test(keyName(member) ?? ''))
    return needAt(file, unit, `sets \`${keyName(member)}\``)
  const wrapper = calls.find((call) => wrapsComponent(file, call))
  if (wrapper) return needAt(file, wrapper, 'wraps a component in another')

  for (const element of inUnit(file.nodes('JSXElement'))) {
    const reason = propsFault(project, file, element)
    if (reason) return needAt(file, element, reason)
  }
  const styleProps = LIBRARIES.filter(({ packages }) => packages.some((name) => project.dependencies.has(name))).map(
    ({ styleProp }) => styleProp,
  )
  const styled = inUnit(file.nodes('JSXAttribute')).find(({ name }) => styleProps.includes(file.textOf(name)))
  if (styled) return needAt(file, styled, `uses the \`${file.textOf(styled.name)}\` prop`)
  const global = outline
    .referencesOf(unit)
    .find(
      (reference) => !file.bindingOf(reference) && !isTypeReference(reference) && !isSameEverywhere(file, reference),
    )
  if (global) return needAt(file, global, `reads \`${global.name}\``)
  const local = inUnit([...file.nodes('MemberExpression'), ...file.nodes('OptionalMemberExpression')]).find((item) =>
    LOCAL_METHODS.test(keyName(item) ?? ''),
  )
  if (local) return needAt(file, local, "depends on the visitor's locale or time zone")
  const state = file.bindings.find(
    (binding) =>
      binding.scope === file.program &&
      contains(unit, binding.identifier) &&
      (isMutated(binding) || isMutatedElsewhere(project, file, binding)),
  )
  if (state) return needAt(file, state.identifier, `keeps state in \`${state.name}\``)
  const inspection = /\bchildren\b/.test(file.codeOf(unit)) ? inspectionIn(file) : undefined
  return inspection && contains(unit, inspection) ? needAt(file, inspection, 'inspects its children') : undefined
}

import type * as t from '@babel/types'
import { globalKind } from '../../../lib/analysis/globals.js'
import type { Value } from '../../../lib/analysis/value.js'
import type { Place, Project } from '../../../lib/project/model.js'
import { attributeName } from '../../../lib/source/attributes.js'
import { isComponentName, isHookCall } from '../../../lib/source/hooks.js'
import { isImported } from '../../../lib/source/imported.js'
import { isClass } from '../../../lib/source/module-exports.js'
import {
  assignedMember,
  isTypeReference,
  isTypeUnit,
  outlineOf,
  rootOf,
  type Unit,
} from '../../../lib/source/outline.js'
import { lineOf, type SourceFile } from '../../../lib/source/source-file.js'
import { contains, enclosingFunction, isFunction, keyName } from '../../../lib/source/tree.js'
import { LIBRARIES } from '../libraries/index.js'
import { valuesOf } from '../next/app-values.js'
import { dynamicOption } from './dynamic-options.js'
import { inspectionsIn, isStyledJsx, propsFault } from './elements.js'
import { isPrivateEnvironment } from './environment.js'
import { keepsState } from './module-state.js'
import { packageKind } from './packages.js'
import { usesOf } from './import-uses.js'

/** Why some code cannot be server code. `reason` goes after "It": "calls `useState`". */
export interface Need extends Place {
  reason: string
}

export const needAt = (file: SourceFile, node: t.Node, reason: string): Need => ({
  file: file.path,
  line: lineOf(node),
  reason,
})

const LOCAL_METHODS =
  /^(toLocale\w*String|localeCompare|to(Date|Time)String|getTimezoneOffset|get(Date|Day|Month|Hours|Minutes|FullYear))$/

/** Whether a global gives the same during a build, on a server and in a browser. */
const isSameEverywhere = (file: SourceFile, reference: t.Node): boolean =>
  file.isGlobal(reference, 'process')
    ? !isPrivateEnvironment(file, reference)
    : globalKind(file, reference) === 'steady'

/** Whether a call at the top of a module is given a component, as `withTheme(Card)` is. `memo` adds no code of its own. */
function wrapsComponent(project: Project, file: SourceFile, call: t.CallExpression): boolean {
  if (enclosingFunction(call) || isImported(file, call.callee, 'react', 'memo')) return false
  const isCode = ({ node, library }: Value): boolean =>
    library
      ? packageKind(project, library.source, library.name.replace(/[.(].*/, '')) !== 'pure'
      : isFunction(node) || isClass(node)
  return call.arguments.some(
    (node) => isComponentName(file.bindingOf(node)?.name) && valuesOf(project).of({ file, node }).some(isCode),
  )
}

/** What in the unit itself stops the module from even loading as server code. */
export function ownLoadFault(project: Project, file: SourceFile, unit: Unit): Need | undefined {
  for (const use of usesOf(project, file, unit)) {
    const { node, real } = use
    if (real.path) continue
    const what = /^(default|\*)$/.test(real.name) ? '' : `\`${real.name}\` from `
    if (packageKind(project, real.source, real.name) === 'client')
      return needAt(file, node, `uses ${what}${real.source}`)
    if (dynamicOption(project, file, use, 'ssr').length > 0) return needAt(file, node, 'uses `dynamic` with `ssr`')
  }
  const elements = file.nodes('JSXElement').filter((element) => contains(unit, element))
  const style = elements.find((element) => isStyledJsx(element))
  if (style) return needAt(file, style, 'uses `<style jsx>`')
  // eslint-disable-next-line local/no-meaning-from-text -- the compiler reads this comment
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
  const isExport = !!member && ['module', 'exports'].some((name) => file.isGlobal(rootOf(member), name))
  if (outline.effects.includes(unit) && unit.type !== 'ImportDeclaration' && !isExport)
    return needAt(file, unit, 'runs code when the module loads')
  if (member && /^(defaultProps|contextTypes)$/.test(keyName(member) ?? ''))
    return needAt(file, unit, `sets \`${keyName(member)}\``)
  const wrapper = calls.find((call) => wrapsComponent(project, file, call))
  if (wrapper) return needAt(file, wrapper, 'wraps a component in another')

  for (const element of inUnit(file.nodes('JSXElement'))) {
    const reason = propsFault(project, file, element)
    if (reason) return needAt(file, element, reason)
  }
  const styleProps = LIBRARIES.filter(({ packages }) => packages.some((name) => project.dependencies.has(name))).map(
    ({ styleProp }) => styleProp,
  )
  const styled = inUnit(file.nodes('JSXAttribute')).find((item) => styleProps.includes(attributeName(item)))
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
      binding.scope === file.program && contains(unit, binding.identifier) && keepsState(project, file, binding),
  )
  if (state) return needAt(file, state.identifier, `keeps state in \`${state.name}\``)
  const [inspection] = inUnit(inspectionsIn(file))
  return inspection && needAt(file, inspection, 'inspects its children')
}

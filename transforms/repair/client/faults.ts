import type * as t from '@babel/types'
import { neededInFile } from '../../../lib/analysis/closure.js'
import type { Project } from '../../../lib/project/model.js'
import { hasDirective } from '../../../lib/source/directive.js'
import { originOf } from '../../../lib/source/imported.js'
import { outlineOf, type Unit } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { callOf, closest, contains, findAll, isFunction, isMember, parentOf } from '../../../lib/source/tree.js'
import { isHostElement, isStyledJsx } from '../../shared/boundaries/elements.js'
import { needAt, type Need } from '../../shared/boundaries/own-needs.js'
import { usesOf, type Use } from '../../shared/boundaries/uses.js'

// `routes` asks whether code may need the client. Here it must be certain, or working code would change.

/** Next.js refuses a server module that even imports one of these by name. */
const CLIENT_API =
  /^react#(use(State|Reducer|Ref|(Layout|Insertion)?Effect|Transition|DeferredValue|ImperativeHandle|SyncExternalStore|Optimistic|ActionState)|createContext|(Pure)?Component)$|^react-dom#(useForm(Status|State)|flushSync)$|^next\/navigation#use/
const CLIENT_HOOK =
  /^(react#useContext|next\/link#useLinkStatus|swr#default)$|^(swr|@tanstack\/react-query|react-redux|next-themes|next-auth\/react|react-hook-form|@apollo\/client|jotai|recoil|formik|framer-motion|nuqs)#use/

function isServerAction(fn: t.Function): boolean {
  return fn.body.type === 'BlockStatement' && fn.body.directives.some(({ value }) => value.value === 'use server')
}

/** A handler that is always attached. One behind a condition may be only for the component's client callers. */
function handlerOf(file: SourceFile, element: t.JSXElement): t.JSXAttribute | undefined {
  const isChoice = ({ type }: t.Node): boolean => /^(Logical|Conditional)Expression$|^IfStatement$/.test(type)
  const isNative = isHostElement(element) || originOf(file, element.openingElement.name)?.source.startsWith('next/')
  return element.openingElement.attributes.find((item): item is t.JSXAttribute => {
    if (item.type !== 'JSXAttribute' || item.value?.type !== 'JSXExpressionContainer') return false
    const value = /^on[A-Z]/.test(file.textOf(item.name)) ? file.resolve(item.value.expression) : undefined
    return !!isNative && isFunction(value) && !isServerAction(value) && !closest(element, isChoice)
  })
}

function keyOf(file: SourceFile, { node, real }: Use): string {
  const parent = parentOf(node)
  const member = real.specifier === 'react' && isMember(parent) ? originOf(file, parent) : undefined
  return `${real.specifier}#${member?.name ?? real.name}`
}

function faultOfUse(project: Project, file: SourceFile, use: Use, seen: Set<Unit>): Need | undefined {
  const { node, real, isForward } = use
  if (isForward) return undefined
  const own = needAt(
    file,
    node,
    `uses \`${real.path ? file.textOf(node) : keyOf(file, use).replace(/.*#default|.*#/, '') || file.textOf(node)}\``,
  )
  if (!real.path) {
    const key = keyOf(file, use)
    const skipsServer = key === 'next/dynamic#default' && /\bssr:\s*false/.test(file.codeOf(callOf(node) ?? node))
    return CLIENT_API.test(key) || CLIENT_HOOK.test(key) || skipsServer ? own : undefined
  }
  const target = /^use[A-Z]/.test(file.codeOf(node)) && callOf(node) ? project.source(real.path) : undefined
  if (!target) return undefined
  const outline = outlineOf(target)
  const units = neededInFile(target, outline.unitsExporting(real.name))
  const isStore = /from ['"]zustand['"]/.test(target.text)
  return hasDirective(target) || isStore || faultIn(project, target, units, seen) ? own : undefined
}

/** What fails for certain if the server runs these units of the file. */
export function faultIn(
  project: Project,
  file: SourceFile,
  units: ReadonlySet<Unit>,
  seen = new Set<Unit>(),
): Need | undefined {
  for (const unit of outlineOf(file).units) {
    if (seen.has(unit)) continue
    const uses = usesOf(project, file, unit)
    if (!units.has(unit)) {
      const named = uses.find(({ real, isForward }) => !isForward && CLIENT_API.test(`${real.specifier}#${real.name}`))
      if (named && file.bindingOf(named.node)?.declaration.type === 'ImportSpecifier')
        return needAt(file, named.node, `uses \`${named.real.name}\``)
      continue
    }
    seen.add(unit)
    for (const use of uses) {
      const fault = faultOfUse(project, file, use, seen)
      if (fault) return fault
    }
    for (const element of file.nodes('JSXElement').filter((item) => contains(unit, item))) {
      if (isStyledJsx(file, element)) return needAt(file, element, 'uses `<style jsx>`')
      const handler = handlerOf(file, element)
      if (handler) return needAt(file, handler, `attaches \`${file.textOf(handler.name)}\``)
    }
  }
  return undefined
}

export const hasServerAction = (unit: Unit): boolean =>
  findAll(unit, 'Directive').some(({ value }) => value.value === 'use server')

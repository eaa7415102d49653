import type * as t from '@babel/types'
import { neededInFile } from '../../../lib/analysis/closure.js'
import type { Project } from '../../../lib/project/model.js'
import { attributeName } from '../../../lib/source/attributes.js'
import { hasDirective } from '../../../lib/source/directive.js'
import { isHookCall } from '../../../lib/source/hooks.js'
import { originOf } from '../../../lib/source/imported.js'
import { outlineOf, type Unit } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { callOf, closest, contains, findAll, isFunction } from '../../../lib/source/tree.js'
import { skipsServer } from '../../shared/boundaries/dynamic-options.js'
import { isHostElement, isStyledJsx } from '../../shared/boundaries/elements.js'
import { needAt, type Need } from '../../shared/boundaries/own-needs.js'
import { usesOf, type Use } from '../../shared/boundaries/import-uses.js'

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
    const value = /^on[A-Z]/.test(attributeName(item)!) ? file.resolve(item.value.expression) : undefined
    return !!isNative && isFunction(value) && !isServerAction(value) && !closest(element, isChoice)
  })
}

const idOf = ({ real }: Use): string => `${real.source}#${real.name}`

function faultOfUse(project: Project, file: SourceFile, use: Use, seen: Set<Unit>): Need | undefined {
  const { node, real, isForward } = use
  if (isForward) return undefined
  const own = needAt(file, node, `uses \`${real.path || real.name === 'default' ? file.textOf(node) : real.name}\``)
  if (!real.path)
    return CLIENT_API.test(idOf(use)) || CLIENT_HOOK.test(idOf(use)) || skipsServer(project, file, use)
      ? own
      : undefined
  const call = callOf(node)
  const target = call && isHookCall(call) ? project.source(real.path) : undefined
  if (!target) return undefined
  const units = neededInFile(target, outlineOf(target).unitsExporting(real.name))
  const isStore = project.importsOf(target.path).some(({ specifier }) => specifier === 'zustand')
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
      const named = uses.find((use) => !use.isForward && CLIENT_API.test(idOf(use)))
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
      if (isStyledJsx(element)) return needAt(file, element, 'uses `<style jsx>`')
      const handler = handlerOf(file, element)
      if (handler) return needAt(file, handler, `attaches \`${file.textOf(handler.name)}\``)
    }
  }
  return undefined
}

export const hasServerAction = (unit: Unit): boolean =>
  findAll(unit, 'Directive').some(({ value }) => value.value === 'use server')

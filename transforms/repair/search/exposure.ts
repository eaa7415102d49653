import { posix } from 'node:path'
import type * as t from '@babel/types'
import { neededInFile } from '../../../lib/analysis/closure.js'
import { constantOf } from '../../../lib/analysis/constants.js'
import { isFrom } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import { isImported } from '../../../lib/source/imported.js'
import { outlineOf, type Unit } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { closest, contains, isCall, parentOf } from '../../../lib/source/tree.js'
import { dynamicOption, skipsServer } from '../../shared/boundaries/dynamic-options.js'
import { childrenIn } from '../../shared/boundaries/prop-reads.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { callsOf } from '../../shared/next/hook-results.js'
import { specialNameOf } from '../../shared/boundaries/server-code.js'
import { usesOf } from '../../shared/boundaries/import-uses.js'
import { isHelperFile } from '../../shared/helpers/locate.js'

/** A call of `useSearchParams` that an entry reaches with no boundary on the way. */
export interface Exposure {
  entry: string
  file: SourceFile
  call: t.CallExpression
  /** The references that lead to the unit with the call. */
  sites: { file: SourceFile; node: t.Node }[]
}

/** The units that a reference names, in its own file or another. */
function definitionsOf(project: Project, file: SourceFile, node: t.Node): [SourceFile, Unit][] {
  const outline = outlineOf(file)
  const binding = file.bindingOf(node)
  if (binding && binding.kind !== 'import')
    return binding.scope === file.program ? outline.unitsNamed(binding.name).map((unit) => [file, unit]) : []
  const unit = outline.unitAt(node)
  return (unit ? usesOf(project, file, unit) : []).flatMap(({ node: used, real }) => {
    const target = used === node && real.path && !isHelperFile(project, real.path) && project.source(real.path)
    return target
      ? outlineOf(target)
          .unitsExporting(real.name)
          .map((item): [SourceFile, Unit] => [target, item])
      : []
  })
}

/** Whether what the unit renders as `children` is below a boundary. */
function shieldsChildren(project: Project, file: SourceFile, unit: Unit, seen: Set<Unit>): boolean {
  if (seen.has(unit)) return false
  const inside = new Set([...seen, unit])
  const slots = childrenIn(file).filter(
    (node) => contains(unit, node) && parentOf(node)!.type === 'JSXExpressionContainer',
  )
  return slots.length > 0 && slots.every((slot) => isShielded(project, file, slot, inside))
}

/** `{isOpen && <Dialog />}`, where the state starts false, is not rendered on the server. */
function startsHidden(project: Project, file: SourceFile, outer: t.Node): boolean {
  if (outer.type !== 'LogicalExpression' || outer.operator !== '&&') return false
  const values = valuesOf(project)
  return values.of({ file, node: outer.left }).every((state) => {
    if (!isFrom(state, 'react', 'useState().0') || !isCall(state.node)) return false
    const initial = constantOf(values, ...values.argumentsAt(state, state.node, 0))
    return initial === false || initial === null || initial === undefined
  })
}

const usesSuspense = (project: Project, file: SourceFile, unit: Unit): boolean =>
  usesOf(project, file, unit).some(({ real }) => real.source === 'react' && real.name === 'Suspense')

function isShielded(project: Project, file: SourceFile, node: t.Node, seen = new Set<Unit>()): boolean {
  return !!closest(node, (outer) => {
    if (isCall(outer) && outer.arguments.some((item) => item === node))
      return definitionsOf(project, file, outer.callee).some(([home, unit]) => usesSuspense(project, home, unit))
    if (outer.type !== 'JSXElement') return startsHidden(project, file, outer)
    const { name } = outer.openingElement
    if (contains(outer.openingElement, node) || parentOf(node) === outer.closingElement) return false
    if (isImported(file, name, 'react', 'Suspense')) return true
    return definitionsOf(project, file, name).some(([home, unit]) => shieldsChildren(project, home, unit, seen))
  })
}

function exposuresFrom(project: Project, start: SourceFile): Exposure[] {
  const sites = new Map<Unit, Exposure['sites']>()
  const queue = new Map(
    outlineOf(start)
      .unitsExporting('default')
      .map((unit) => [unit, start]),
  )
  for (const [unit, file] of queue) {
    // `next/dynamic` brings a boundary of its own when it has a fallback or skips the server.
    const isOwnBoundary = usesOf(project, file, unit).some(
      (use) => skipsServer(project, file, use) || dynamicOption(project, file, use, 'loading').length > 0,
    )
    const references = outlineOf(file)
      .referencesOf(unit)
      .filter((node) => parentOf(node)?.type !== 'JSXClosingElement')
    for (const node of [...references, ...(isOwnBoundary ? [] : [unit])]) {
      const targets = definitionsOf(project, file, node)
      if (targets.length === 0 || isShielded(project, file, node)) continue
      for (const [home, target] of targets) {
        queue.set(target, home)
        sites.set(target, [...(sites.get(target) ?? []), { file, node }])
      }
    }
  }
  return [...queue].flatMap(([unit, file]) =>
    callsOf(file, 'useSearchParams')
      .filter((call) => contains(unit, call))
      .map((call) => ({ entry: start.path, file, call, sites: sites.get(unit) ?? [] })),
  )
}

const ORDER = ['layout', 'template', 'loading', 'page', 'not-found']

/** Walks a route from its root layout inwards, as far as the first boundary around all the rest. */
export function findExposures(project: Project, entries: readonly string[], last: string | undefined): Exposure[] {
  const depthOf = (path: string): number =>
    posix.dirname(path).split('/').length * ORDER.length + ORDER.indexOf(specialNameOf(path))
  const chain = entries.filter((path) => path === last || /^(layout|template|loading)$/.test(specialNameOf(path)))
  const exposures: Exposure[] = []
  for (const file of chain.sort((a, b) => depthOf(a) - depthOf(b)).flatMap((path) => project.source(path) ?? [])) {
    if (specialNameOf(file.path) === 'loading') break
    exposures.push(...exposuresFrom(project, file))
    const outline = outlineOf(file)
    const units = [...neededInFile(file, outline.unitsExporting('default'))]
    const forwarded = units.flatMap((unit) => definitionsOf(project, file, unit))
    const bodies = [...units.map((unit): [SourceFile, Unit] => [file, unit]), ...forwarded]
    if (bodies.some(([home, unit]) => shieldsChildren(project, home, unit, new Set()))) break
  }
  return exposures
}

// What each top-level statement takes from other modules, with what matters for 'use client'.
import type * as t from '@babel/types'
import { importUsesIn, type ImportUse } from '../../../lib/analysis/closure.js'
import { pastBarrels, type ModuleExport } from '../../../lib/analysis/exports.js'
import type { Project } from '../../../lib/project/model.js'
import { hasDirective } from '../../../lib/source/directive.js'
import { isTypeUnit, outlineOf, type Unit } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isCall, parentOf } from '../../../lib/source/tree.js'
import { isFromHelper } from '../helpers/rewrite.js'
import { isAsset } from './packages.js'

/** One place where a unit takes something from another module at run time. */
export interface Use {
  /** The imported name. For a re-export, `import()` and `require()`, the whole unit. */
  node: t.Node
  /** As the file spells it. */
  direct: ModuleExport
  /** Past the barrels that an import could skip. */
  real: ModuleExport
  /** Set where it is rendered as a plain tag: `<Menu>`, and not `<Menu.Item>`. */
  element?: t.JSXElement
  /** React renders it and nothing calls it: `<Menu>`, or `renderPage(Menu, …)` with the helper of that name. */
  isTag?: boolean
  /** It is only exported again. */
  isForward: boolean
}

/** The module that an import could name in place of a barrel. A barrel with 'use client', or that runs code, must stay. */
export const pastPlainBarrels = (project: Project, start: ModuleExport): ModuleExport =>
  pastBarrels(project, start, (barrel, _, { source, path, name }) => {
    const canBeNamed = name !== '*' && (path !== undefined || !source.startsWith('.'))
    return canBeNamed && !hasDirective(barrel) && outlineOf(barrel).effects.length === 0
  })

function useOf(project: Project, file: SourceFile, unit: Unit, { node: found, target }: ImportUse): Use {
  // `import * as ui from './ui'` cannot be pointed elsewhere name by name, so `ui.Menu` takes all of the module.
  const namespace = target.path !== undefined && 'object' in found ? found.object : undefined
  const node = namespace ?? found
  const direct = namespace ? { ...target, name: '*' } : target
  const holder = parentOf(node)!
  const element = holder.type === 'JSXOpeningElement' ? (parentOf(holder) as t.JSXElement) : undefined
  const isGiven = isCall(holder) && holder.arguments[0] === node
  return {
    node,
    direct,
    real: pastPlainBarrels(project, direct),
    element,
    isTag:
      !!element ||
      (isGiven &&
        (isFromHelper(project, file, holder.callee, 'app-router/render-page', 'renderPage') ||
          isFromHelper(project, file, holder.callee, 'app-router/app-props-per-page', 'withAppProps') ||
          isFromHelper(project, file, holder.callee, 'app-router/share-props', 'renderSharing'))),
    isForward: (node === unit || holder === unit) && unit.type.startsWith('Export'),
  }
}

function findUses(project: Project, file: SourceFile, unit: Unit): Use[] {
  if (isTypeUnit(unit)) return []
  const named = importUsesIn(project, { file, node: unit }).filter(({ node }) => !isCall(node))
  // The project also knows the files that a computed specifier can mean, as in import(`./charts/${kind}`).
  const loaded = project
    .importsOf(file.path)
    .filter(
      ({ kind, line }) => /dynamic|require/.test(kind) && unit.loc!.start.line <= line && line <= unit.loc!.end.line,
    )
    .map(({ specifier, target }): Use => {
      const direct = { source: specifier, path: target, name: '*' }
      return { node: unit, direct, real: direct, isForward: false }
    })
  return [...named.map((use) => useOf(project, file, unit, use)), ...loaded]
}

const known = new WeakMap<Project, Map<Unit, Use[]>>()

/** What a unit takes from other modules, styles, images and JSON aside. */
export function usesOf(project: Project, file: SourceFile, unit: Unit): Use[] {
  const byUnit = known.get(project) ?? new Map<Unit, Use[]>()
  known.set(project, byUnit)
  if (!byUnit.has(unit))
    byUnit.set(
      unit,
      findUses(project, file, unit).filter(({ real }) => !isAsset(real.path ?? real.source)),
    )
  return byUnit.get(unit)!
}

export const usesIn = (project: Project, file: SourceFile): Use[] =>
  outlineOf(file).units.flatMap((unit) => usesOf(project, file, unit))

import type * as t from '@babel/types'
import { neededInFile } from '../../../../lib/analysis/closure.js'
import { isHookCall } from '../../../../lib/source/hooks.js'
import { exportsOf } from '../../../../lib/source/module-exports.js'
import {
  declarationOf,
  hasJsx,
  isTypeUnit,
  namesDeclaredBy,
  outlineOf,
  type Unit,
} from '../../../../lib/source/outline.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { contains, parentOf } from '../../../../lib/source/tree.js'
import { isMutated } from '../../../shared/boundaries/module-state.js'
import { needAt, type Need } from '../../../shared/boundaries/own-needs.js'
import { DATA_FUNCTION, initialPropsOf, isServerExport, serverRootsOf } from '../../../shared/boundaries/server-code.js'

/** `view` is the component. `data` is what other modules take from the page. `shared` is what `view` has in common with the rest. */
export type Part = 'page' | 'view' | 'data' | 'shared'

export interface SplitOptions {
  /** The component must leave the file. */
  movesView: boolean
  /** The exports that other modules import. */
  taken: ReadonlySet<string>
}

function isUsedAsType(file: SourceFile, unit: Unit): boolean {
  const binding = file.bindingOf('id' in unit ? unit.id : undefined)
  return !!binding?.references.some(
    (reference) => parentOf(reference)!.type.startsWith('TS') && !contains(unit, reference),
  )
}

/** The part that each value of a page or a layout goes to. */
export function planParts(file: SourceFile, options: SplitOptions): Map<Unit, Part> {
  const outline = outlineOf(file)
  const initialProps = new Set(initialPropsOf(file))
  const closure = (roots: Unit[]): Set<Unit> =>
    neededInFile(
      file,
      roots.filter((unit) => !initialProps.has(unit)),
      { without: initialProps },
    )
  const isForView = (unit: Unit): boolean => {
    const units = [...closure([unit])]
    return (
      hasJsx(file, units) ||
      file.nodes('CallExpression').some((call) => isHookCall(call) && units.some((item) => contains(item, call)))
    )
  }
  const main = outline.unitsExporting('default').filter((unit) => !initialProps.has(unit))
  const values = exportsOf(file).filter(({ isType, value }) => !isType && file.bindingOf(value)?.kind !== 'type')
  const others = values
    .filter(({ name }) => name !== 'default' && !isServerExport(name))
    .flatMap(({ name }) => outline.unitsExporting(name))
  const importedData = values
    .filter(({ name }) => DATA_FUNCTION.test(name) && options.taken.has(name))
    .flatMap(({ name }) => outline.unitsExporting(name))
  const wanted = closure([...main, ...outline.effects, ...others.filter(isForView)])
  // The view may name a server class as a type, and a page may not export one.
  const classes = outline.units.filter(
    (unit) =>
      options.movesView &&
      /^(Class|TSEnum)Declaration$/.test(unit.type) &&
      !wanted.has(unit) &&
      isUsedAsType(file, unit),
  )
  const data = neededInFile(file, [...others.filter((unit) => !isForView(unit)), ...importedData, ...classes], {
    withSetup: true,
    without: initialProps,
  })

  // `Page.getInitialProps = ...` names the component, and does not need it.
  const assignedTo = new Set([...initialProps].flatMap((unit) => outline.unitsNamed(outline.bindingsOf(unit)[0]!.name)))
  const server = neededInFile(file, serverRootsOf(file), {
    withSetup: true,
    without: new Set([...assignedTo].filter((unit) => !initialProps.has(unit))),
  })
  const unused = outline.units.filter(
    (unit) => !isTypeUnit(unit) && ![wanted, server, data].some((units) => units.has(unit)),
  )
  const movesView = options.movesView || others.some(isForView) || main.some((unit) => data.has(unit))
  const view = movesView ? closure([...wanted, ...unused.filter(isForView)]) : new Set<Unit>()
  const rest = closure(unused.filter((unit) => !view.has(unit)))

  const partOf = (unit: Unit): Part => {
    if (!view.has(unit)) return data.has(unit) ? 'data' : 'page'
    return data.has(unit) || server.has(unit) || rest.has(unit) ? 'shared' : 'view'
  }
  return new Map(outline.units.filter((unit) => !isTypeUnit(unit)).map((unit) => [unit, partOf(unit)]))
}

/** Why the server and the browser cannot each have their own copy of the shared part. */
export function sharingFault(file: SourceFile, parts: ReadonlyMap<Unit, Part>): Need | undefined {
  const outline = outlineOf(file)
  const partAt = (node: t.Node): Part | undefined => parts.get(outline.unitAt(node)!)
  for (const [unit, part] of parts) {
    if (part !== 'shared') continue
    const bindings = namesDeclaredBy(unit).flatMap((name) => file.topLevelBinding(name) ?? [])
    const state = bindings.find((binding) => isMutated(file, binding))
    if (state)
      return needAt(file, unit, `keeps state in \`${state.name}\`, which both its server code and its component use`)
    const declaration = declarationOf(unit)
    const isList = declaration.type === 'VariableDeclaration' && declaration.declarations.length > 1
    const secret =
      isList && bindings.find(({ references }) => !references.some((item) => /view|shared/.test(partAt(item) ?? '')))
    if (secret)
      return needAt(
        file,
        unit,
        `declares \`${secret.name}\`, which only the server uses, in one statement with what the component uses`,
      )
  }
  return undefined
}

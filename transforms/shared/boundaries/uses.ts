import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { hasDirective } from '../../../lib/source/directive.js'
import { exportName, originOf, originOfBinding } from '../../../lib/source/imported.js'
import { findExport } from '../../../lib/source/module-exports.js'
import { isTypeReference, isTypeUnit, outlineOf, type Unit } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isCall, memberOn, parentOf } from '../../../lib/source/tree.js'
import { isFromHelper } from '../helpers/rewrite.js'
import { isAsset } from './packages.js'

/** An export of a file of the app, or with no `path` of a package. */
export interface Source {
  specifier: string
  path?: string
  name: string
}

/** One place where a unit takes something from another module at run time. */
export interface Use {
  node: t.Node
  /** As the file spells it. */
  direct: Source
  /** Past any barrels. */
  real: Source
  /** Set where it is rendered as a plain tag: `<Menu>`, and not `<Menu.Item>`. */
  element?: t.JSXElement
  /** It is such a tag, or is given to the helper that stands for one. */
  isTag?: boolean
  /** It is only exported again. */
  isForward: boolean
}

const sourceIn = (project: Project, importer: string, specifier: string, name: string): Source => ({
  specifier,
  name,
  path: project.resolve(importer, specifier),
})

/** Where the file gets an export that it only passes on. */
export function forwardOf(project: Project, file: SourceFile, name: string): Source | undefined {
  const found = findExport(file, name)
  if (found?.source) {
    const inner = found.value.type === 'Identifier' ? found.value.name : '*'
    return sourceIn(project, file.path, found.source, inner)
  }
  if (found) {
    const binding = file.bindingOf(found.value)
    const origin = binding?.kind === 'import' ? originOfBinding(file, binding) : undefined
    return origin && sourceIn(project, file.path, origin.source, origin.name)
  }
  const stars = file.nodes('ExportAllDeclaration').map(({ source }) => sourceIn(project, file.path, source.value, name))
  return name === 'default' ? undefined : stars.find(({ path }) => path && project.exportNames(path).has(name))
}

/** Follows re-exports to the module that defines the name. A barrel that runs code of its own is such a module. */
export function follow(project: Project, source: Source, seen = new Set<string>()): Source {
  const file = source.path && !seen.has(source.path) ? project.source(source.path) : undefined
  if (!file || hasDirective(file) || outlineOf(file).effects.length > 0) return source
  const next = forwardOf(project, file, source.name)
  const canBeNamed = next && next.name !== '*' && (next.path || !next.specifier.startsWith('.'))
  return canBeNamed ? follow(project, next, seen.add(file.path)) : source
}

/** What an identifier, a tag or `React.x` stands for, if it is imported. */
export function importedSource(project: Project, file: SourceFile, node: t.Node): Source | undefined {
  const origin = originOf(file, node)
  return origin && follow(project, sourceIn(project, file.path, origin.source, origin.name))
}

export const isAssetSource = ({ path, specifier }: Source): boolean => isAsset(path ?? specifier)

function referenceUses(project: Project, file: SourceFile, unit: Unit): Use[] {
  return outlineOf(file)
    .referencesOf(unit)
    .flatMap((reference): Use[] => {
      const binding = file.bindingOf(reference)
      const parent = parentOf(reference)!
      if (binding?.kind !== 'import' || isTypeReference(reference)) return []
      const member = parent.type === 'JSXMemberExpression' ? parent : memberOn(reference)
      const own = originOfBinding(file, binding)!
      // An import of a whole module of the app cannot be pointed elsewhere name by name.
      const node = member && !project.resolve(file.path, own.source) && originOf(file, member) ? member : reference
      const holder = parentOf(node)!
      if (holder.type === 'JSXClosingElement') return []
      const direct = sourceIn(project, file.path, own.source, originOf(file, node)!.name)
      const element = holder.type === 'JSXOpeningElement' ? (parentOf(holder) as t.JSXElement) : undefined
      const isGiven = isCall(holder) && holder.arguments[0] === node
      const isTag =
        !!element || (isGiven && isFromHelper(project, file, holder.callee, 'app-router/render-page', 'renderPage'))
      return [
        {
          node,
          direct,
          real: follow(project, direct),
          element,
          isTag,
          isForward: parent === unit && /^Export/.test(unit.type),
        },
      ]
    })
}

function findUses(project: Project, file: SourceFile, unit: Unit): Use[] {
  if (isTypeUnit(unit)) return []
  const statement = unit.type.endsWith('Specifier') ? parentOf(unit)! : unit
  if ('source' in statement && statement.source?.type === 'StringLiteral') {
    const name = unit.type === 'ExportSpecifier' ? exportName(unit.local) : '*'
    const direct = sourceIn(project, file.path, statement.source.value, name)
    return [{ node: unit, direct, real: follow(project, direct), isForward: unit.type !== 'ImportDeclaration' }]
  }
  const calls = project
    .importsOf(file.path)
    .filter(
      ({ kind, line }) => /dynamic|require/.test(kind) && unit.loc!.start.line <= line && line <= unit.loc!.end.line,
    )
    .map(({ specifier, target }): Use => {
      const direct = { specifier, path: target, name: '*' }
      return { node: unit, direct, real: direct, isForward: false }
    })
  return [...referenceUses(project, file, unit), ...calls]
}

const known = new WeakMap<Project, Map<Unit, Use[]>>()

/** What a unit takes from other modules, styles, images and JSON aside. */
export function usesOf(project: Project, file: SourceFile, unit: Unit): Use[] {
  const byUnit = known.get(project) ?? new Map<Unit, Use[]>()
  known.set(project, byUnit)
  if (!byUnit.has(unit))
    byUnit.set(
      unit,
      findUses(project, file, unit).filter(({ real }) => !isAssetSource(real)),
    )
  return byUnit.get(unit)!
}

export const usesIn = (project: Project, file: SourceFile): Use[] =>
  outlineOf(file).units.flatMap((unit) => usesOf(project, file, unit))

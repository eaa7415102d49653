import type * as t from '@babel/types'
import type { Binding, Reference } from './bindings.js'
import { requiredSource } from './imported.js'
import { exportsOf } from './module-exports.js'
import type { SourceFile } from './source-file.js'
import { boundIdentifiers, contains, isCall, isMember, parentOf, unwrap } from './tree.js'

/** The smallest piece of a module that can be needed or moved alone: a top-level statement, or one item of an export list. */
export type Unit = t.Node

const TYPE_PARENTS =
  /^(TS(TypeReference|TypeQuery|QualifiedName|ExpressionWithTypeArguments|TypePredicate|NamedTupleMember|PropertySignature)|.*TypeAnnotation|QualifiedTypeIdentifier|FunctionTypeParam)$/

export const isTypeReference = (reference: t.Node): boolean => TYPE_PARENTS.test(parentOf(reference)!.type)

export const isExportList = (node: t.Node | undefined): node is t.ExportNamedDeclaration =>
  node?.type === 'ExportNamedDeclaration' && node.specifiers.length > 0

export const declarationOf = (unit: Unit): t.Node =>
  ((unit.type === 'ExportNamedDeclaration' || unit.type === 'ExportDefaultDeclaration') && unit.declaration) || unit

/** Whether nothing is left of it at run time. */
export function isTypeUnit(unit: Unit): boolean {
  const node = declarationOf(unit)
  const isMarked = [unit, parentOf(unit)].some((item) => item && 'exportKind' in item && item.exportKind === 'type')
  return isMarked || /Interface|TypeAlias/.test(node.type) || ('declare' in node && node.declare === true)
}

export function namesDeclaredBy(unit: Unit): string[] {
  const node = declarationOf(unit)
  if (node.type === 'VariableDeclaration')
    return node.declarations.flatMap(({ id }) => boundIdentifiers(id)).map(({ name }) => name)
  return 'id' in node && node.id?.type === 'Identifier' ? [node.id.name] : []
}

/** The `a` of `a.b.c`. */
export function rootOf(node: t.Node): t.Node {
  const inner = unwrap(node)
  return isMember(inner) ? rootOf(inner.object) : inner
}

/** The `Page.layout` of the statement `Page.layout = Wide`. */
export function assignedMember(unit: Unit): t.Node | undefined {
  const expression = unit.type === 'ExpressionStatement' ? unit.expression : undefined
  return expression?.type === 'AssignmentExpression' && isMember(expression.left) ? expression.left : undefined
}

/** `const stop = listen(window)`, where nothing reads `stop`. */
function isOnlyRun(file: SourceFile, unit: Unit): boolean {
  if (unit.type !== 'VariableDeclaration') return false
  return unit.declarations.every(({ id, init }) => {
    const call = init && unwrap(init.type === 'LogicalExpression' ? init.right : init)
    return isCall(call) && !requiredSource(file, call) && file.bindingOf(id)?.references.length === 0
  })
}

/** The units of one module, and which of them need which. */
export class Outline {
  readonly units: Unit[]
  /** What runs when the module loads and declares nothing that is used: a call, an `if`, an import with no names. */
  readonly effects: Unit[] = []
  #references = new Map<Unit, Reference[]>()
  #byName = new Map<string, Unit[]>()

  constructor(readonly file: SourceFile) {
    this.units = file.program.body.flatMap((statement): Unit[] => {
      if (statement.type === 'EmptyStatement') return []
      if (statement.type === 'ImportDeclaration') return statement.specifiers.length > 0 ? [] : [statement]
      return isExportList(statement) ? statement.specifiers : [statement]
    })
    for (const unit of this.units) {
      this.#references.set(unit, [])
      const member = assignedMember(unit)
      const owner = member && file.bindingOf(rootOf(member))
      const names = owner && owner.kind !== 'import' ? [owner.name] : namesDeclaredBy(unit)
      for (const name of names) this.#byName.set(name, [...this.unitsNamed(name), unit])
      const declaresNothing = names.length === 0 && !unit.type.startsWith('Export') && !isTypeUnit(unit)
      if (declaresNothing || isOnlyRun(file, unit)) this.effects.push(unit)
    }
    for (const reference of file.referencesIn()) this.#references.get(this.unitAt(reference)!)?.push(reference)
  }

  unitAt(node: t.Node): Unit | undefined {
    let current: t.Node | undefined = node
    while (current && !this.#references.has(current)) current = parentOf(current)
    return current
  }

  /** What declares a top-level name, with the statements that set its properties. */
  unitsNamed(name: string): Unit[] {
    return this.#byName.get(name) ?? []
  }

  referencesOf(unit: Unit): Reference[] {
    return this.#references.get(unit) ?? []
  }

  /** The top-level bindings, imports too, that it reads at run time, or with `inTypes` anywhere. */
  bindingsOf(unit: Unit, inTypes = false): Binding[] {
    const references = this.referencesOf(unit).filter((item) => inTypes || !isTypeReference(item))
    const bindings = references.flatMap((reference) => this.file.bindingOf(reference) ?? [])
    return [...new Set(bindings)].filter(
      ({ scope, kind }) => scope === this.file.program && (inTypes || kind !== 'type'),
    )
  }

  /** Where an export starts. All of the module for '*', and for a name that it does not spell out. */
  unitsExporting(name: string): Unit[] {
    const found = exportsOf(this.file).filter((item) => item.name === name)
    if (found.length === 0) return this.units
    return found.flatMap(({ statement, specifier }) =>
      specifier ? [specifier] : [statement, ...namesDeclaredBy(statement).flatMap((item) => this.unitsNamed(item))],
    )
  }
}

const outlines = new WeakMap<SourceFile, Outline>()

export function outlineOf(file: SourceFile): Outline {
  if (!outlines.has(file)) outlines.set(file, new Outline(file))
  return outlines.get(file)!
}

export const hasJsx = (file: SourceFile, units: Iterable<Unit>): boolean =>
  [...units].some((unit) =>
    [...file.nodes('JSXElement'), ...file.nodes('JSXFragment')].some((node) => contains(unit, node)),
  )

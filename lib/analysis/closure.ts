// What do these statements need?
import type * as t from '@babel/types'
import type { Binding, Reference } from '../source/bindings.js'
import { exportName, originOf, requiredSource } from '../source/imported.js'
import { findExport } from '../source/module-exports.js'
import { isTypeReference, isTypeUnit, namesDeclaredBy, outlineOf, type Unit } from '../source/outline.js'
import type { SourceFile } from '../source/source-file.js'
import { contains, memberOn, parentOf, stringValue } from '../source/tree.js'
import { exportsSetBy, isCommonJs, ownExportsReadBy, unitsSetting } from './common-js.js'
import { exportAt, forwardedExport, type ModuleExport } from './exports.js'
import type { Located, Modules } from './modules.js'

export interface NeedOptions {
  /** Also the types that the code names, and what those name. Otherwise only what it needs at run time. */
  withTypes?: boolean
  /** Also the top-level statements that may set up what it uses, as `dayjs.extend(utc)` does. */
  withSetup?: boolean
  /** Units that are not taken in, nor looked into. */
  without?: ReadonlySet<Unit>
}

/** One place where code takes something from another module at run time. */
export interface ImportUse {
  /** A name, `namespace.name`, a re-export, an import with no names, or a call of `import()` or `require()`. */
  node: t.Node
  /** As the file spells it, so it may be a barrel. */
  target: ModuleExport
}

export interface ClosureOptions extends NeedOptions {
  /** Whether to go on into an export of another file. The walk does, if this is left out. */
  enters?: (target: ModuleExport, from: SourceFile) => boolean
  /** What some code takes from other modules, where the caller knows more than `importUsesIn` does. */
  importsIn?: (code: Located) => ModuleExport[]
  /** For compiled code. It takes in what each file runs as it loads, and tells the exports of CommonJS apart. */
  asLoaded?: boolean
}

export interface Closure {
  /** By file, in the order found. A barrel on the way may have none. */
  units: Map<SourceFile, Set<Unit>>
  /** The files that it needs and that cannot be parsed, such as MDX and styles. What they need is unknown. */
  unread: Set<string>
}

function referencesIn({ file, node }: Located): Reference[] {
  const outline = outlineOf(file)
  const unit = outline.unitAt(node)
  if (!unit) return file.referencesIn(node)
  return outline.referencesOf(unit).filter((reference) => contains(node, reference))
}

/** The names at the top level of its file that some code declares or reads, imports too. */
function topLevelNames(code: Located, withTypes = false): string[] {
  const { file, node } = code
  const isNeeded = (binding: Binding | undefined): binding is Binding =>
    binding?.scope === file.program && (withTypes || binding.kind !== 'type')
  const read = referencesIn(code)
    .filter((reference) => withTypes || !isTypeReference(reference))
    .map((reference) => file.bindingOf(reference))
    .filter(isNeeded)
  return [...(outlineOf(file).unitAt(node) === node ? namesDeclaredBy(node) : []), ...read.map(({ name }) => name)]
}

/**
 * The units of one file that some code in it needs. A root that is a unit is among them. For any other root, such as
 * one method of a class, they are what it names.
 */
export function neededInFile(file: SourceFile, roots: Iterable<t.Node>, options: NeedOptions = {}): Set<Unit> {
  const { withTypes, withSetup, without } = options
  const outline = outlineOf(file)
  const needed = new Set(roots)
  const names = new Set<string>()
  for (const node of needed) {
    if (isTypeUnit(node) && !withTypes) continue
    for (const name of topLevelNames({ file, node }, withTypes)) {
      if (names.has(name)) continue
      names.add(name)
      for (const unit of outline.unitsNamed(name)) if (!without?.has(unit)) needed.add(unit)
      const setup = withSetup ? outline.effects : []
      for (const unit of setup) if (outline.bindingsOf(unit).some((binding) => binding.name === name)) needed.add(unit)
    }
  }
  return new Set([...needed].filter((node) => outline.unitAt(node) === node))
}

export function importUsesIn(modules: Modules, code: Located): ImportUse[] {
  const { file, node: root } = code
  if (isTypeUnit(root)) return []
  const useAt = (node: t.Node, source: string, name: string): ImportUse => ({
    node,
    target: exportAt(modules, file, { source, name }),
  })
  const statement = root.type.endsWith('Specifier') ? parentOf(root)! : root
  if ('source' in statement && statement.source?.type === 'StringLiteral')
    return [useAt(root, statement.source.value, root.type === 'ExportSpecifier' ? exportName(root.local) : '*')]

  const named = referencesIn(code).flatMap((reference) => {
    if (file.bindingOf(reference)?.kind !== 'import' || isTypeReference(reference)) return []
    const parent = parentOf(reference)!
    const member = parent.type === 'JSXMemberExpression' ? parent : memberOn(reference)
    const node = member && originOf(file, member) ? member : reference
    const { source, name } = originOf(file, node)!
    return parentOf(node)!.type === 'JSXClosingElement' ? [] : useAt(node, source, name)
  })
  const loaded = file.nodes('CallExpression').flatMap((call) => {
    if (!contains(root, call)) return []
    const source = call.callee.type === 'Import' ? stringValue(call.arguments[0]) : requiredSource(file, call)
    return source === undefined ? [] : useAt(call, source, '*')
  })
  return [...named, ...loaded]
}

/** The units of any file that some code, or some exports, can run. A function that they never mention is left out. */
export function closureOf(
  modules: Modules,
  roots: Iterable<Located | Omit<ModuleExport, 'source'>>,
  options: ClosureOptions = {},
): Closure {
  const { enters = () => true, importsIn = (code) => importUsesIn(modules, code).map(({ target }) => target) } = options
  const closure: Closure = { units: new Map(), unread: new Set() }
  const entered = new Set<string>()
  const queue = [...roots]

  function follow(target: ModuleExport, from: SourceFile): void {
    const key = `${target.path}#${target.name}`
    if (target.path === undefined || entered.has(key) || !enters(target, from)) return
    entered.add(key)
    queue.push(target)
  }

  function add(file: SourceFile, nodes: t.Node[]): void {
    const effects = options.asLoaded && !closure.units.has(file) ? outlineOf(file).effects : []
    const known = closure.units.get(file) ?? new Set<Unit>()
    closure.units.set(file, known)
    const onLoad = effects.filter((unit) => exportsSetBy(file, unit).length === 0)
    const starts = [...nodes, ...onLoad].filter((node) => !known.has(node))
    const added = [...neededInFile(file, starts, options)].filter((unit) => !known.has(unit))
    for (const unit of added) known.add(unit)
    for (const node of new Set([...starts, ...added]))
      for (const target of importsIn({ file, node })) follow(target, file)
    for (const name of options.asLoaded ? added.flatMap((unit) => ownExportsReadBy(file, unit)) : [])
      follow({ source: file.path, path: file.path, name }, file)
  }

  function addExport(file: SourceFile, name: string): void {
    const setters = options.asLoaded && unitsSetting(file, name)
    if (setters) return add(file, setters)
    // CommonJS need not say which statements make an export, so all of the file counts.
    if (name === '*' || isCommonJs(file) || findExport(file, name))
      return add(file, outlineOf(file).unitsExporting(name))
    // Of the modules behind `export *`, only the one that has the name is needed.
    const behindStar = forwardedExport(modules, file, name)
    add(file, behindStar || name === 'default' ? [] : file.nodes('ExportAllDeclaration'))
    if (behindStar) follow(behindStar, file)
  }

  for (const root of queue) {
    const file = 'file' in root ? root.file : root.path === undefined ? undefined : modules.source(root.path)
    if ('file' in root) add(root.file, [root.node])
    else if (file) addExport(file, root.name)
    else if (root.path !== undefined) closure.unread.add(root.path)
  }
  return closure
}

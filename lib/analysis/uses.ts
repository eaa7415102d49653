// The inverse of `definitionOf`: which names refer to this?
import type * as t from '@babel/types'
import type { Binding } from '../source/bindings.js'
import { originOfBinding, requiredSource } from '../source/imported.js'
import { exportsOf } from '../source/module-exports.js'
import type { SourceFile } from '../source/source-file.js'
import { declaratorOf, isWritten, keyName, memberOn, parentOf, stringValue, withWrappers } from '../source/tree.js'
import { forwardedExport, isModuleExports } from './exports.js'
import type { Located, Modules } from './modules.js'

export interface Uses {
  /** The expressions and tags that give the value. Imports and exports that only pass it on are left out. */
  found: Located[]
  /** Whether there may be others: it is in a module that is taken whole, loaded with `import()`, or not readable. */
  hasUnknown: boolean
}

const passesOn = (reference: t.Node): boolean =>
  /^(ExportSpecifier|ExportDefaultDeclaration|JSXClosingElement|TSTypeQuery)$/.test(
    parentOf(withWrappers(reference))!.type,
  )

class UseFinder {
  readonly uses: Uses = { found: [], hasUnknown: false }
  #seen = new Set<Binding | string>()

  constructor(private readonly modules: Modules) {}

  #isNew(item: Binding | string): boolean {
    return this.#seen.size < this.#seen.add(item).size
  }

  ofBinding(file: SourceFile, binding: Binding): void {
    if (!this.#isNew(binding)) return
    for (const node of binding.references) if (!isWritten(node) && !passesOn(node)) this.ofExpression(file, node)
    if (binding.scope !== file.program) return
    for (const { name, value, source } of exportsOf(file)) {
      const exported = file.bindingOf('id' in value && value.id ? value.id : value)
      if (source === undefined && exported === binding) this.ofExport(file.path, name)
    }
  }

  /** The expression is a use, unless it only gets another name. */
  ofExpression(file: SourceFile, node: t.Node): void {
    const parent = parentOf(withWrappers(node))!
    const alias = file.bindingOf(declaratorOf(node)?.id)
    if (alias) this.ofBinding(file, alias)
    else if (parent.type === 'ExportDefaultDeclaration') this.ofExport(file.path, 'default')
    else if (parent.type === 'AssignmentExpression' && isModuleExports(file, parent.left)) this.uses.hasUnknown = true
    else this.uses.found.push({ file, node })
  }

  ofExport(path: string, name: string): void {
    if (!this.#isNew(`${path}#${name}`)) return
    const importers = this.modules.importersOf?.(path)
    this.uses.hasUnknown ||= !importers
    for (const importer of importers ?? []) {
      const file = this.modules.source(importer)
      if (file) this.#inImporter(file, path, name)
      else this.uses.hasUnknown = true
    }
  }

  #inImporter(file: SourceFile, path: string, name: string): void {
    const leadsThere = (source: string | undefined): boolean =>
      source !== undefined && this.modules.resolve(file.path, source) === path
    for (const binding of file.bindings) {
      const origin = originOfBinding(file, binding)
      if (!origin || !leadsThere(origin.source)) continue
      if (origin.name === name) this.ofBinding(file, binding)
      else if (origin.name === '*') for (const reference of binding.references) this.#inNamespace(file, reference, name)
    }
    for (const exported of new Set([name, ...exportsOf(file).flatMap((item) => (item.source ? item.name : []))])) {
      const forward = forwardedExport(this.modules, file, exported)
      if (forward?.path === path && forward.name === name) this.ofExport(file.path, exported)
      this.uses.hasUnknown ||= forward?.path === path && forward.name === '*'
    }
    this.uses.hasUnknown ||= file.nodes('CallExpression').some((call) => {
      const isLazy = call.callee.type === 'Import'
      const source = isLazy ? stringValue(call.arguments[0]) : requiredSource(file, call)
      return isLazy
        ? source === undefined || leadsThere(source)
        : leadsThere(source) && !declaratorOf(memberOn(call) ?? call)
    })
  }

  #inNamespace(file: SourceFile, reference: t.Node, name: string): void {
    const parent = parentOf(reference)!
    const member = parent.type === 'JSXMemberExpression' ? parent : memberOn(reference)
    const key = member?.type === 'JSXMemberExpression' ? member.property.name : member && keyName(member)
    if (key === undefined) this.uses.hasUnknown ||= parent.type !== 'TSQualifiedName'
    else if (key === name && !passesOn(member!)) this.ofExpression(file, member!)
  }
}

/** Where the app uses an export of one of its files, through barrels and other names for it. */
export function usesOfExport(modules: Modules, path: string, name: string): Uses {
  const finder = new UseFinder(modules)
  finder.ofExport(path, name)
  return finder.uses
}

/** Where the app uses a function, a class or any expression, under whatever names. An expression with no name is its own use. */
export function usesOfValue(modules: Modules, { file, node }: Located): Uses {
  const finder = new UseFinder(modules)
  const binding = file.bindingOf('id' in node ? node.id : undefined)
  if (binding) finder.ofBinding(file, binding)
  if (!binding || !node.type.endsWith('Declaration')) finder.ofExpression(file, node)
  return finder.uses
}

/** The same for a variable, in its own file and in those that import it. */
export function usesOfBinding(modules: Modules, file: SourceFile, binding: Binding): Uses {
  const finder = new UseFinder(modules)
  finder.ofBinding(file, binding)
  return finder.uses
}

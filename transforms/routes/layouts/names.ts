import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import type { Binding } from '../../../lib/source/bindings.js'
import { originOf, originOfBinding, type Origin } from '../../../lib/source/imported.js'
import { exportsOf } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { parentOf } from '../../../lib/source/tree.js'
import { definitionOf, type Located } from '../shell/definitions.js'

/** In the code that is put together for a page, these stand for the page and for its props. */
export const PAGE = '<Page$ />'
export const PROPS = 'props$'

export const PLACEHOLDER = /Name\$\d+\$/g

/** How another file can import a name. `source` is a path of the app, unless `isPackage`. */
export interface Importable extends Origin {
  isPackage: boolean
  isType: boolean
}

/** Something that the code of a layout refers to, from whichever file. */
export interface Name {
  local: string
  definition?: Located
  /** The files that have it at their top level. */
  homes: { file: SourceFile; binding: Binding }[]
  importable?: Importable
  /** For the result of a route hook: the call, with a placeholder for the hook. */
  call?: string
}

const isTypeOnly = ({ kind, declaration }: Binding): boolean =>
  kind === 'type' ||
  [declaration, parentOf(declaration)].some((node) => node && 'importKind' in node && node.importKind === 'type')

/** Gives one placeholder to one thing, under whatever names files know it. So equal code has equal text. */
export class Names {
  #placeholders = new Map<unknown, string>()
  #names = new Map<string, Name>()

  constructor(readonly project: Project) {}

  get(placeholder: string): Name | undefined {
    return this.#names.get(placeholder)
  }

  /** All that the code refers to, the hooks that it needs included. */
  usedIn(code: string): Name[] {
    const names = [...new Set(code.match(PLACEHOLDER))].map((placeholder) => this.#names.get(placeholder)!)
    return names.flatMap((name) => [name, ...this.usedIn(name.call ?? '')])
  }

  ofBinding(file: SourceFile, binding: Binding): string {
    if (binding.scope !== file.program) return this.#intern(binding, { local: binding.name, homes: [] })
    const placeholder = this.ofDefinition({ file, node: binding.identifier }, binding.name)
    const name = this.#names.get(placeholder)!
    if (!name.homes.some((home) => home.binding === binding)) name.homes.push({ file, binding })
    name.importable ??= this.#importable(file, binding)
    return placeholder
  }

  ofDefinition(value: Located, local: string): string {
    const definition = definitionOf(this.project, value)
    const { file, node } = definition
    const origin = originOf(file, node)
    // Two constants with one literal value are still two things.
    const key = origin ? `${this.project.resolve(file.path, origin.source) ?? origin.source} ${origin.name}` : node
    return this.#intern(key, { local, definition, homes: [] })
  }

  ofPackage(source: string, name: string): string {
    const placeholder = this.#intern(`${source} ${name}`, { local: name, homes: [] })
    this.#names.get(placeholder)!.importable ??= { source, name, isPackage: true, isType: false }
    return placeholder
  }

  ofHook(identifier: t.Identifier, call: string): string {
    return this.#intern(call, { local: identifier.name, homes: [], call })
  }

  #intern(key: unknown, name: Name): string {
    if (!this.#placeholders.has(key)) {
      const placeholder = `Name$${this.#names.size}$`
      this.#placeholders.set(key, placeholder)
      this.#names.set(placeholder, name)
    }
    return this.#placeholders.get(key)!
  }

  /** Nothing is imported from a page, whose data functions would come along. */
  #importable(file: SourceFile, binding: Binding): Importable | undefined {
    const origin = originOfBinding(file, binding)
    const exported = exportsOf(file).find(({ value }) => file.bindingOf('id' in value ? value.id : value) === binding)
    const target = origin ? this.project.resolve(file.path, origin.source) : file.path
    const name = (origin ?? exported)?.name
    if (name === undefined || this.project.routes.some((route) => route.file === target)) return undefined
    if (target === undefined && origin!.source.startsWith('.')) return undefined
    return { source: target ?? origin!.source, name, isPackage: target === undefined, isType: isTypeOnly(binding) }
  }
}

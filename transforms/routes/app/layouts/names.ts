import type * as t from '@babel/types'
import { definitionOf } from '../../../../lib/analysis/definitions.js'
import type { Located } from '../../../../lib/analysis/modules.js'
import type { Project } from '../../../../lib/project/model.js'
import type { Binding } from '../../../../lib/source/bindings.js'
import { originOf, originOfBinding, type Origin } from '../../../../lib/source/imported.js'
import { exportsOf } from '../../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { parentOf } from '../../../../lib/source/tree.js'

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

/**
 * Gives one placeholder, such as `Name$0$`, to each component or value, under whatever names files import it. So two
 * pages with the same layout get the same code.
 */
export class Names {
  #placeholders = new Map<unknown, string>()
  #names = new Map<string, Name>()

  /** The names that kept a layout function from being written out, because their files do not export them. */
  readonly unexported = new Set<Name>()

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

  /** An export that is read from a namespace, as `Layouts.Main` is. */
  ofExport(file: SourceFile, node: t.Node, origin: Origin): string {
    const placeholder = this.ofDefinition({ file, node }, origin.name === 'default' ? 'Layout' : origin.name)
    this.#names.get(placeholder)!.importable ??= this.#from(file, origin, false)
    return placeholder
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

  #importable(file: SourceFile, binding: Binding): Importable | undefined {
    const origin = originOfBinding(file, binding)
    if (origin) return this.#from(file, origin, isTypeOnly(binding))
    const exported = exportsOf(file).find(({ value }) => file.bindingOf('id' in value ? value.id : value) === binding)
    return exported && this.#inApp(file.path, exported.name, isTypeOnly(binding))
  }

  #from(file: SourceFile, { source, name }: Origin, isType: boolean): Importable | undefined {
    const target = this.project.resolve(file.path, source)
    if (target !== undefined) return this.#inApp(target, name, isType)
    return source.startsWith('.') ? undefined : { source, name, isPackage: true, isType }
  }

  /** Nothing is imported from a page, whose data functions would come along. */
  #inApp(source: string, name: string, isType: boolean): Importable | undefined {
    return this.project.routes.some(({ file }) => file === source)
      ? undefined
      : { source, name, isPackage: false, isType }
  }
}

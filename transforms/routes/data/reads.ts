import type * as t from '@babel/types'
import type { RouteParam } from '../../../lib/project/model.js'
import type { Binding } from '../../../lib/source/bindings.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import * as tree from '../../../lib/source/tree.js'

/** One value that a page under `app/` can get by itself. */
export type Source =
  | { from: 'param' | 'cookie' | 'header'; key: string }
  | { from: 'search' | 'resolvedUrl'; key?: undefined }

export interface Read {
  source: Source
  /** An expression, or with `declares` the variable or the pattern that takes the value. */
  node: t.Node
  declares?: 'value' | 'property'
}

export interface ContextReads {
  reads: Read[]
  /** Declarations that only took the context apart. */
  absorbed: t.Node[]
  /** The variables that go with them: `context`, `req`. */
  dissolved: Binding[]
}

const BRANCHES = ['', 'params', 'query', 'req', 'req.cookies', 'req.headers']

/** Each method says whether all that it met can be had without a context. */
class ReadFinder {
  readonly found: ContextReads = { reads: [], absorbed: [], dissolved: [] }

  constructor(
    private readonly file: SourceFile,
    private readonly fn: t.Function,
    private readonly params: RouteParam[],
  ) {}

  bind(target: t.Node, path: string[]): boolean {
    const source = this.#sourceOf(path)
    if (source) {
      // It moves to the top of the function, so it may depend on nothing.
      const isMovable = this.file.referencesIn(target).every((reference) => tree.closest(reference, isType))
      const bindings = tree.boundIdentifiers(target).map((identifier) => this.file.bindingOf(identifier)!)
      if (bindings.some(({ references }) => references.length > 0))
        this.found.reads.push({ source, node: target, declares: 'value' })
      return isMovable && bindings.every(({ references }) => !references.some(tree.isWritten))
    }
    if (target.type === 'ObjectPattern') return target.properties.every((property) => this.#property(property, path))
    const binding = this.file.bindingOf(target)
    if (!binding) return false
    this.found.dissolved.push(binding)
    return binding.references.every((reference) => this.#use(reference, path))
  }

  #property(property: t.Node, path: string[]): boolean {
    const key = tree.keyName(property)
    if (property.type !== 'ObjectProperty' || key === undefined) return false
    if (!this.#isSearchKey(path, key)) return this.bind(property.value, [...path, key])
    this.found.reads.push({ source: { from: 'search' }, node: property, declares: 'property' })
    const isChanged = tree
      .boundIdentifiers(property.value)
      .some((name) => this.file.bindingOf(name)!.references.some(tree.isWritten))
    return !isChanged && this.file.referencesIn(property.value).length === 0
  }

  #use(node: t.Node, path: string[]): boolean {
    const source = this.#sourceOf(path)
    const outer = tree.withWrappers(node)
    if (tree.isWritten(node) || tree.callOf(node) || (!source && !BRANCHES.includes(path.join('.')))) return false
    // A cast may be what makes the code compile. Only a param has a type that needs none.
    const isCast = /\bas\b|^</.test(this.file.codeOf(outer).replace(this.file.textOf(node), ''))
    const mayDropCast = !isCast || path[0] === 'params' || source?.from === 'param'
    const declarator = tree.declaratorOf(node)
    const isAbsorbed =
      declarator && mayDropCast && (!source || declarator.id.type === 'Identifier') && this.#absorb(declarator)
    if (isAbsorbed) return this.bind(declarator.id, path)
    if (source) return this.found.reads.push({ source, node }) > 0
    const member = tree.memberOn(node)
    const key = member && tree.keyName(member)
    if (!member || key === undefined) return false
    if (this.#isSearchKey(path, key))
      return !tree.callOf(member) && this.found.reads.push({ source: { from: 'search' }, node }) > 0
    return mayDropCast && this.#use(member, [...path, key])
  }

  #absorb(declarator: t.VariableDeclarator): boolean {
    const statement = tree.parentOf(declarator) as t.VariableDeclaration
    const isAlone = ({ name }: t.Identifier, binding: Binding | undefined): boolean =>
      this.file.bindings.every(
        (other) => other === binding || other.name !== name || !tree.contains(this.fn, other.identifier),
      ) &&
      this.file.referencesIn(this.fn).every((other) => other.name !== name || this.file.bindingOf(other) === binding)
    const canMove =
      statement.declarations.length === 1 &&
      tree.parentOf(statement)?.type === 'BlockStatement' &&
      tree.enclosingFunction(statement) === this.fn &&
      tree.boundIdentifiers(declarator.id).every((identifier) => isAlone(identifier, this.file.bindingOf(identifier)))
    return canMove && this.found.absorbed.push(statement) > 0
  }

  #isSearchKey(path: string[], key: string): boolean {
    return path.join() === 'query' && !this.params.some(({ name }) => name === key)
  }

  #sourceOf([first, second, third]: string[]): Source | undefined {
    if (first === 'resolvedUrl') return this.params.length === 0 ? { from: first } : undefined
    if (first === 'query' && this.params.length === 0) return { from: 'search' }
    if (first === 'params' || first === 'query')
      return this.params.some(({ name }) => name === second) ? { from: 'param', key: second! } : undefined
    if (first !== 'req' || third === undefined) return undefined
    // Node.js gives the names of headers in lower case only.
    if (second === 'headers') return third === third.toLowerCase() ? { from: 'header', key: third } : undefined
    return second === 'cookies' ? { from: 'cookie', key: third } : undefined
  }
}

const isType = (node: t.Node): boolean => node.type === 'TSTypeAnnotation'

/** All that a data function reads from its context. Undefined if it needs the context itself. */
export function findReads(file: SourceFile, fn: t.Function, params: RouteParam[]): ContextReads | undefined {
  const finder = new ReadFinder(file, fn, params)
  const [context, ...others] = fn.params
  const isPlain = others.length === 0 && !file.referencesIn(fn).some(({ name }) => name === 'arguments')
  return isPlain && (!context || finder.bind(context, [])) ? finder.found : undefined
}

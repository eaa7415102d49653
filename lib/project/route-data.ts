import type * as t from '@babel/types'
import { originOfBinding } from '../source/imported.js'
import { findExport, isClass } from '../source/module-exports.js'
import type { SourceFile } from '../source/source-file.js'
import {
  closest,
  contains,
  isCall,
  isFunction,
  isMember,
  isWritten,
  keyName,
  memberOn,
  parentOf,
  returnedValues,
  unwrap,
} from '../source/tree.js'
import type { DataFunction, Project } from './model.js'
import type { ModuleRecord } from './module-record.js'

const NAME = 'getInitialProps'

type RecordOf = (path: string) => ModuleRecord | undefined

/** The parameter whose `getInitialProps` an expression is, as in a HOC's `Page.getInitialProps`. */
export function initialPropsHolder(file: SourceFile, node: t.Node): t.Node | undefined {
  const value = unwrap(node)
  const { declaration, identifier } = file.bindingOf(value) ?? {}
  const isUnpacked = declaration?.type === 'VariableDeclarator' && keyName(parentOf(identifier!)!) === NAME
  const owner = isUnpacked ? declaration.init : isMember(value) && keyName(value) === NAME ? value.object : undefined
  const binding = owner ? file.bindingOf(unwrap(owner)) : undefined
  return binding?.kind === 'param' ? binding.identifier : undefined
}

/** Whether a HOC sets it only for a component that has one. That component is searched as the HOC's argument. */
function isPassedOn(file: SourceFile, place: t.Node, value: t.Node | null | undefined): boolean {
  const isGuard = (node: t.Node): boolean =>
    node.type === 'IfStatement' && contains(node.consequent, place) && !!initialPropsHolder(file, node.test)
  return (!!value && !!initialPropsHolder(file, value)) || !!closest(place, isGuard)
}

/** Whether a property, a class member or the target of an assignment gives a component a `getInitialProps`. */
function defines(file: SourceFile, node: t.Node): boolean {
  const parent = parentOf(node)
  const isProperty = node.type === 'ObjectProperty' || node.type === 'ClassProperty'
  const value = isProperty ? node.value : parent?.type === 'AssignmentExpression' ? parent.right : undefined
  return keyName(node) === NAME && !isPassedOn(file, node, value)
}

/** Follows a page's component through variables, HOCs, base classes and imports, looking for `getInitialProps`. */
class InitialPropsSearch {
  #seen = new Set<t.Node | string>()

  constructor(
    private readonly project: Project,
    private readonly recordOf: RecordOf,
  ) {}

  #isNew(item: t.Node | string): boolean {
    return !this.#seen.has(item) && !!this.#seen.add(item)
  }

  inExport(path: string | undefined, name: string): boolean {
    const record = path === undefined ? undefined : this.recordOf(path)
    if (!path || !record || !this.#isNew(`${path}\0${name}`)) return false
    const targetOf = (from: number): string | undefined => this.project.resolve(path, record.imports[from]!.specifier)
    const forward = record.forwards.get(name)
    if (forward && this.inExport(targetOf(forward.from), forward.name)) return true
    if (!record.exports.has(name)) return record.stars.some((from) => this.inExport(targetOf(from), name))
    const file = this.project.source(path)
    const found = file && findExport(file, name)
    return !!file && !!found && !found.source && this.#inValue(file, found.value)
  }

  #inValue(file: SourceFile, node: t.Node): boolean {
    const value = unwrap(node)
    if (!this.#isNew(value)) return false
    if (isCall(value)) return [...value.arguments, value.callee].some((part) => this.#inValue(file, part))
    if (value.type === 'ObjectExpression') return value.properties.some((property) => defines(file, property))
    // A HOC may give the component that it returns one of its own.
    if (isFunction(value) && returnedValues(value).some((result) => this.#inValue(file, result))) return true
    if (isClass(value)) {
      if (value.body.body.some((member) => 'static' in member && member.static && defines(file, member))) return true
      if (value.superClass && this.#inValue(file, value.superClass)) return true
    }
    const binding = file.bindingOf('id' in value && value.id ? value.id : value)
    if (!binding) return false
    const members = binding.references.flatMap((reference) => memberOn(reference) ?? [])
    if (members.some((member) => isWritten(member) && defines(file, member))) return true
    const imported = originOfBinding(file, binding)
    if (imported) return this.inExport(this.project.resolve(file.path, imported.source), imported.name)
    const { declaration } = binding
    const definition = declaration.type === 'VariableDeclarator' ? declaration.init : declaration
    return !!definition && this.#inValue(file, definition)
  }
}

/** The data function of a file under `pages/`. `mayHaveInitialProps` is a cheap test that saves a parse. */
export function dataFunctionOf(
  project: Project,
  recordOf: RecordOf,
  path: string,
  mayHaveInitialProps: () => boolean,
): DataFunction | undefined {
  const names = project.exportNames(path)
  if (names.has('getServerSideProps')) return 'getServerSideProps'
  if (names.has('getStaticProps')) return 'getStaticProps'
  return mayHaveInitialProps() && new InitialPropsSearch(project, recordOf).inExport(path, 'default') ? NAME : undefined
}

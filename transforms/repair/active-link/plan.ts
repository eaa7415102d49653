import type * as t from '@babel/types'
import { neededInFile } from '../../../lib/analysis/closure.js'
import { definitionOf } from '../../../lib/analysis/definitions.js'
import { exportAt } from '../../../lib/analysis/exports.js'
import type { Project } from '../../../lib/project/model.js'
import { attributeName, attributeOf } from '../../../lib/source/attributes.js'
import type { Binding } from '../../../lib/source/bindings.js'
import { hasDirective } from '../../../lib/source/directive.js'
import { originOf } from '../../../lib/source/imported.js'
import { hostTagOf } from '../../../lib/source/jsx.js'
import { outlineOf } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import {
  closest,
  contains,
  enclosingFunction,
  findAll,
  isFunction,
  isWritten,
  keyName,
  memberOn,
  parentOf,
  unwrap,
} from '../../../lib/source/tree.js'
import { privateVariablesIn } from '../../shared/boundaries/environment.js'
import { pastPlainBarrels } from '../../shared/boundaries/import-uses.js'
import { hasServerAction } from '../client/faults.js'
import { serverOnlyReason } from '../client/server-only.js'
import { bindingsIn, dependentsOf, freeLocals, isMovable, neededBy } from '../dependents.js'
import { pathVariableOf } from './header.js'
import { propTypeOf } from './prop-types.js'

/** Markup that becomes one client component. */
export interface Region {
  element: t.Node
  /** The owner's statements that it declares again. */
  statements: t.Node[]
  props: { name: string; type: string }[]
}

export interface Plan {
  owner: t.Function
  /** The statement that declares the path, and its variable. */
  root: t.Node
  variable: string
  regions: Region[]
  /** The places in JSX that read the path and cannot move. */
  staying: t.Node[]
}

const isJsx = (node: t.Node): node is t.JSXElement | t.JSXFragment => /^JSX(Element|Fragment)$/.test(node.type)

function hasLink(project: Project, file: SourceFile, element: t.Node): boolean {
  return [element, ...findAll(element, 'JSXElement')].some((item) => {
    if (item.type !== 'JSXElement' || /^(link|meta)$/.test(hostTagOf(item.openingElement) ?? '')) return false
    if (attributeOf(item.openingElement, 'href')) return true
    const { file: home, node } = definitionOf(project, { file, node: item.openingElement.name })
    // A component of another file may leave its links to the others there.
    return home
      .nodes('JSXAttribute')
      .some((other) => attributeName(other) === 'href' && (home !== file || contains(node, other)))
  })
}

const declaresFunction = (statement: t.Node): boolean =>
  isFunction(
    statement.type === 'VariableDeclaration' ? unwrap(statement.declarations[0]!.init ?? statement) : statement,
  )

/** The smallest element of the owner itself, and not of a callback in it, that holds the use and a link. */
function markupOf(project: Project, file: SourceFile, owner: t.Function, use: t.Node): t.Node | undefined {
  return closest(use, (node) => isJsx(node) && enclosingFunction(node) === owner && hasLink(project, file, node))
}

class Planner {
  constructor(
    private readonly project: Project,
    private readonly file: SourceFile,
    private readonly owner: t.Function,
    private readonly root: t.Node,
  ) {}

  /** As few regions as cover the markups: their common element if it can move, or else what can in each child. */
  cover(markups: t.Node[]): Region[] {
    const [first] = markups
    if (!first) return []
    const holdsAll = (node: t.Node): boolean => isJsx(node) && markups.every((markup) => contains(node, markup))
    const common = markups.find(holdsAll) ?? closest(first, holdsAll)
    const region = common && this.#regionOf(common, markups)
    if (region) return [region]
    const below = markups.filter((markup) => markup !== common)
    const branchOf = (markup: t.Node): t.Node =>
      parentOf(markup) === common
        ? markup
        : (closest(markup, (node) => !!common && parentOf(node) === common) ?? markup)
    const branches = [...new Set(below.map(branchOf))]
    return branches.flatMap((branch) => this.cover(below.filter((markup) => branchOf(markup) === branch)))
  }

  #regionOf(element: t.Node, markups: t.Node[]): Region | undefined {
    const { file, owner, root } = this
    const tag = element.type === 'JSXElement' ? hostTagOf(element.openingElement) : undefined
    if (/^(html|body|head)$/.test(tag ?? '') || findAll(element, 'AwaitExpression').length > 0) return undefined
    const body = owner.body.type === 'BlockStatement' ? owner.body.body : []
    const derived = dependentsOf(file, owner, root).statements
    // A call may give another value in the browser, so only what the path needs is computed there.
    const isData = (item: t.Node): boolean =>
      isMovable(item) && (findAll(item, 'CallExpression').length === 0 || declaresFunction(item))
    const statements = neededBy(
      file,
      element,
      body.filter((item) => item !== root && (derived.includes(item) || isData(item))),
    )
    const locals = freeLocals(file, [element, ...statements]).filter(({ identifier }) => !contains(root, identifier))
    const isForLinks = ({ references }: Binding): boolean =>
      references.every((item) => !contains(element, item) || markups.some((markup) => contains(markup, item)))
    const props = locals.map((local) => ({
      name: local.name,
      type: isForLinks(local) ? propTypeOf(file, local) : undefined,
    }))
    if (!props.every((prop): prop is Region['props'][number] => prop.type !== undefined)) return undefined
    return this.#runsInBrowser([element, ...statements]) ? { element, statements, props } : undefined
  }

  #runsInBrowser(nodes: t.Node[]): boolean {
    const { project, file } = this
    const outline = outlineOf(file)
    if (nodes.some((node) => privateVariablesIn(file, node).length > 0 || hasServerAction(node))) return false
    return nodes
      .flatMap((node) => file.referencesIn(node))
      .every((reference) => {
        const binding = file.bindingOf(reference)
        if (binding?.scope !== file.program) return true
        if (binding.kind !== 'import') {
          const units = [...neededInFile(file, outline.unitsNamed(binding.name))]
          return !units.some(({ type }) => type.startsWith('Export')) && !serverOnlyReason(project, file, units)
        }
        const taken = pastPlainBarrels(project, exportAt(project, file, originOf(file, reference)!))
        const target = taken.path ? project.source(taken.path) : undefined
        if (!target) return !/^next\/headers$|\/server$/.test(taken.source)
        if (hasDirective(target) || hasDirective(target, 'use server')) return true
        return !serverOnlyReason(project, target, outlineOf(target).units)
      })
  }
}

/** `url.endsWith('/about')` asks the same of a URL as of its path. */
const isSearchedOnly = ({ references }: Binding): boolean =>
  references.every((reference) => {
    const member = memberOn(reference)
    return (
      !!member &&
      /^(endsWith|includes)$/.test(keyName(member) ?? '') &&
      findAll(parentOf(member)!, 'StringLiteral').every(({ value }) => !/[?=:]/.test(value))
    )
  })

/** What each function of the file renders from a path in a header. */
export function planActiveLinks(project: Project, file: SourceFile): Plan[] {
  return file.nodes('VariableDeclaration').flatMap((root): Plan[] => {
    const owner = enclosingFunction(root)
    const variable = owner && parentOf(root) === owner.body ? pathVariableOf(project, file, root) : undefined
    const [binding] = owner && variable && variable.part !== 'headers' ? bindingsIn(file, owner, root) : []
    if (!owner || !variable || !binding) return []
    const isStep = (reference: t.Node): boolean => {
      const statement = closest(reference, ({ type }) => type === 'VariableDeclaration')
      return !!statement && !!pathVariableOf(project, file, statement)
    }
    // `const url = ...` on the way to `const { pathname } = new URL(url)` is judged there.
    if (binding.references.every(isStep)) return []
    const uses = dependentsOf(file, owner, root).uses.filter((use) => closest(use, isJsx))
    const isPath =
      (variable.part === 'path' || (variable.part === 'url' && isSearchedOnly(binding))) &&
      !binding.references.some(isWritten)
    const markups = isPath ? uses.flatMap((use) => markupOf(project, file, owner, use) ?? []) : []
    const regions = new Planner(project, file, owner, root).cover([...new Set(markups)])
    const staying = uses.filter((use) => !regions.some(({ element }) => contains(element, use)))
    return uses.length > 0 ? [{ owner, root, variable: variable.name, regions, staying }] : []
  })
}

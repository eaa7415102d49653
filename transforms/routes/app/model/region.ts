import type * as t from '@babel/types'
import { attributeName } from '../../../../lib/source/attributes.js'
import type { Binding } from '../../../../lib/source/bindings.js'
import { isHookCall } from '../../../../lib/source/hooks.js'
import {
  boundIdentifiers,
  callOf,
  closest,
  contains,
  enclosingFunction,
  isWritten,
  parentOf,
  withWrappers,
} from '../../../../lib/source/tree.js'
import { isRouteHook } from '../../../shared/edits/prune.js'
import type { AppModel } from './model.js'
import type { StaticUse } from './uses.js'

/** The part of `_app` whose outcome depends on the statics of the page. It becomes layout files. */
export interface Region {
  /** One expression, or neighbours among the children of an element. With `isRestOfBody`, the last `return`. */
  nodes: t.Node[]
  /** The statements of `_app` that serve only the region. */
  statements: t.Node[]
  /** Whether some of those statements return, so that the region is all that `_app` renders. */
  isRestOfBody: boolean
}

export const isInRegion = (region: Region | undefined, node: t.Node): boolean =>
  !!region && [...region.nodes, ...region.statements].some((part) => contains(part, node))

const bodyOf = ({ render }: AppModel): t.Node[] =>
  render.body.type === 'BlockStatement' ? render.body.body : [render.body]

/** The variables that a statement declares or assigns. */
function writtenBy({ file }: AppModel, statement: t.Node): Binding[] {
  const declared =
    statement.type === 'VariableDeclaration' ? statement.declarations.flatMap(({ id }) => boundIdentifiers(id)) : []
  const named = statement.type === 'FunctionDeclaration' ? [statement.id] : []
  return [...declared, ...named, ...file.referencesIn(statement).filter(isWritten)].flatMap(
    (node) => file.bindingOf(node) ?? [],
  )
}

/** The nodes, and every mention of a variable that is computed from one: `page` for `const page = <Component />`. */
export function withDerivedNames(app: AppModel, seeds: t.Node[]): t.Node[] {
  const statements = bodyOf(app).slice(0, -1)
  const reached = new Set(seeds)
  for (const node of reached) {
    const statement = statements.find((candidate) => contains(candidate, node))
    for (const { identifier, references } of statement ? writtenBy(app, statement) : []) {
      if (contains(app.render, identifier)) for (const mention of [identifier, ...references]) reached.add(mention)
    }
  }
  return [...reached]
}

/** Whether the value is called or rendered, as `getLayout` and `Layout` are. */
function isCode(app: AppModel, node: t.Node): boolean {
  const parent = parentOf(withWrappers(node))!
  if (callOf(node) || parent.type === 'JSXOpeningElement') return true
  if (parent.type === 'LogicalExpression') return isCode(app, parent)
  if (parent.type === 'ConditionalExpression') return !contains(parent.test, node) && isCode(app, parent)
  // As in `LAYOUTS[Component.layout]`.
  if (parent.type === 'MemberExpression' && parent.computed && contains(parent.property, node))
    return isCode(app, parent)
  const target =
    node.type === 'ObjectProperty' ? node.value : parent.type === 'VariableDeclarator' ? parent.id : undefined
  return boundIdentifiers(target).some((name) => app.file.bindingOf(name)?.references.some((use) => isCode(app, use)))
}

/** Whether a flag only chooses what goes around the page, as in `Component.auth ? <Auth>{page}</Auth> : page`. */
function choosesWrapper(app: AppModel, uses: StaticUse[]): boolean {
  const mentions = withDerivedNames(
    app,
    uses.map(({ node }) => node),
  )
  const pages = withDerivedNames(app, app.uses.pages)
  const isChoice = (node: t.Node): boolean =>
    (node.type === 'ConditionalExpression' || node.type === 'IfStatement') &&
    mentions.some((mention) => contains(node.test, mention)) &&
    pages.some((page) => contains(node, page) && !contains(node.test, page))
  const isStored = (node: t.Node): boolean =>
    closest(
      node,
      (outer) => outer.type === 'VariableDeclarator' || outer.type.startsWith('JSX') || outer === app.render,
    )?.type === 'VariableDeclarator'
  return mentions.every((node) => closest(node, isChoice) || isStored(node) || pages.includes(node))
}

/** The smallest expression, or run of JSX children, that holds all the nodes. */
function enclose(nodes: t.Node[]): t.Node[] {
  const holdsAll = (outer: t.Node): boolean => nodes.every((node) => contains(outer, node))
  const outer = holdsAll(nodes[0]!) ? nodes[0]! : closest(nodes[0]!, holdsAll)!
  if (outer.type === 'JSXElement' || outer.type === 'JSXFragment') {
    const { children } = outer
    const positions = nodes.map((node) => children.findIndex((child) => contains(child, node)))
    if (!positions.includes(-1)) return children.slice(Math.min(...positions), Math.max(...positions) + 1)
  }
  return [withWrappers(outer)]
}

/** Whether the region uses nothing of `_app`'s render that a layout could not make for itself. */
function standsAlone(app: AppModel, region: Region): boolean {
  const { file, uses, component } = app
  const isInside = (node: t.Node): boolean => isInRegion(region, node)
  const isPageProp = (node: t.Node): boolean =>
    uses.pageProps.some(({ references }) => references.includes(node)) ||
    uses.pages.some((page) =>
      page.openingElement.attributes.some((item) => contains(item, node) && attributeName(item) !== 'key'),
    )
  const isAvailable = (reference: t.Node): boolean => {
    const binding = file.bindingOf(reference)
    if (!binding || !contains(component, binding.identifier) || isInside(binding.identifier)) return true
    if (uses.roles.has(reference) || isPageProp(reference)) return true
    const { declaration, identifier } = binding
    return (
      declaration.type === 'VariableDeclarator' && declaration.id === identifier && isRouteHook(file, declaration.init)
    )
  }
  return (
    file.referencesIn(component).filter(isInside).every(isAvailable) &&
    !uses.routerReads.some(isInside) &&
    !file.nodes('ThisExpression').some((node) => isInside(node) && !uses.roles.has(parentOf(node)!)) &&
    !file.nodes('CallExpression').some((call) => isInside(call) && isHookCall(call))
  )
}

/**
 * The region is found from `_app` alone, so that every run finds the same. There is none if no static stands for a layout or a guard,
 * or if those depend on the state of `_app`: the shell then looks the statics up by route.
 */
export function findRegion(app: AppModel): Region | undefined {
  const { file, uses, render } = app
  const seeds = [...new Set(uses.statics.map(({ name }) => name))].flatMap((name) => {
    const own = uses.statics.filter((use) => use.name === name)
    return own.some(({ node }) => isCode(app, node)) || choosesWrapper(app, own) ? own.map(({ node }) => node) : []
  })
  if (seeds.length === 0) return undefined
  const mentions = withDerivedNames(app, [...seeds, ...uses.pages])
  const body = bodyOf(app)
  const last = body.findLast(({ type }) => type !== 'FunctionDeclaration')!
  const statements = body.filter(
    (statement) => statement !== last && mentions.some((node) => contains(statement, node)),
  )
  const rendered = mentions.filter((node) => contains(last, node))
  if (rendered.length === 0 || !mentions.every((node) => contains(render.body, node))) return undefined

  const exits = file.nodes('ReturnStatement').filter((exit) => enclosingFunction(exit) === render)
  const firstExit = statements.find((statement) => exits.some((exit) => contains(statement, exit)))
  const isRestOfBody = firstExit !== undefined || last.type === 'IfStatement'
  const rest = firstExit
    ? body.filter((statement) => statement.start! > firstExit.start! && statement.end! <= last.start!)
    : []
  const nodes = isRestOfBody ? [last] : enclose(rendered)
  const region = {
    nodes,
    statements: body.filter((item) => statements.includes(item) || rest.includes(item)),
    isRestOfBody,
  }
  const isWhole = isRestOfBody || !/Statement$|Attribute$/.test(nodes[0]!.type)
  return isWhole && standsAlone(app, region) ? region : undefined
}

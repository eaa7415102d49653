import type * as t from '@babel/types'
import { findExport } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { declaratorOf, keyName, parentOf, propertyValue, stringValue } from '../../../lib/source/tree.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import type { Move, Stage } from '../pass.js'
import { bind, type Scope } from './evaluate.js'
import { commentsFor } from './comments.js'
import { fieldsOf, identityOfKey, type Field } from './fields.js'
import { compiledImportersOf, definitionOf, type Component } from './modules.js'
import { outlineOf, type OutlineContext } from './outline.js'
import { scopeOf, type Site } from './sites.js'
import { hostName, tagsOfChild, tagsOfElement, type Tag } from './tags.js'
import { literal, type Value } from './values.js'

/** What is taken out whole or not at all: one child of a `<Head>`, or a whole `<Seo />`. */
export interface Piece {
  file: SourceFile
  node: t.Node
  /** The `<Head>` or `<head>` that it is a child of. */
  parent?: t.JSXElement
  /** True until something shows that `metadata` would not give the same tags. */
  isConverted: boolean
}

/** A tag in its place in a page or a layout. */
export interface Placed extends Tag {
  /** `document` is the plain `<head>`, whose tags replace no others. `metadata` is an export that was there before. */
  origin: 'head' | 'document' | 'metadata'
  file: SourceFile
  node: t.Node
  piece?: Piece
  fields?: Field[]
  isAfterChildren?: boolean
  /** Its `metadata` has a title template. */
  isTemplate?: boolean
}

/** A page or a layout, with every tag that it may give. */
export interface Level {
  file: SourceFile
  tags: Placed[]
  rendersChildren: boolean
  hasMetadata: boolean
}

const METADATA_EXPORTS = ['metadata', 'viewport', 'generateMetadata', 'generateViewport']

/** The files that import one, less those that go with the last page. */
export function lastingImporters({ project, staying }: Stage, path: string): string[] {
  const errorPages = project.routes.filter(({ router, kind }) => router === 'pages' && kind === 'error')
  const leaving =
    staying.length > 0 ? [] : [project.appFile, project.documentFile, ...errorPages.map(({ file }) => file)]
  return compiledImportersOf(project, path).filter((importer) => !leaving.includes(importer))
}

function isOnlyUse(stage: Stage, file: SourceFile, tag: t.Node, component: Component): boolean {
  const uses = (source: SourceFile, name: t.Node | null | undefined): t.Node[] =>
    (source.bindingOf(name)?.references ?? []).filter((node) => parentOf(node)?.type !== 'JSXClosingElement')
  const { node, file: home } = component
  const ownUses = uses(home, ('id' in node && node.id) || declaratorOf(node)?.id)
  const importers = lastingImporters(stage, home.path)
  if (uses(file, tag).length !== 1 || isHelperFile(stage.project, home.path)) return false
  if (home === file) return importers.every((path) => !takesComponent(stage, path, home.path, file.textOf(tag)))
  const isOnlyExported = ownUses.every((use) => /^Export|CallExpression/.test(parentOf(use)!.type))
  const isRoute = stage.project.routes.some(({ entries }) => entries.includes(home.path))
  return isOnlyExported && !isRoute && importers.length === 1 && importers[0] === file.path
}

const takesComponent = ({ project }: Stage, importer: string, path: string, name: string): boolean =>
  project
    .importsOf(importer)
    .some(({ target, names }) => target === path && names.some((item) => [name, '*'].includes(item)))

/** The scope of a `getStaticProps` page, in which its props stand for themselves. */
function withPageProps(scope: Scope, { node, file }: Component): Scope {
  const [param] = node.params
  if (param?.type === 'Identifier') return bind(scope, param, { code: [{ kind: 'prop', local: param.name }] })
  if (param?.type !== 'ObjectPattern') return scope
  return param.properties.reduce((inner, property) => {
    if (property.type !== 'ObjectProperty' || property.value.type !== 'Identifier' || property.computed) return inner
    const value: Value = { code: [{ kind: 'prop', local: property.value.name, pattern: file.textOf(property) }] }
    return bind(inner, property.value, value)
  }, scope)
}

/** The tags of the `metadata` and `viewport` that an earlier run or the user wrote. */
function existingTags(file: SourceFile): Placed[] {
  const tagsOf = (object: t.Node | undefined): Placed[] =>
    (object?.type === 'ObjectExpression' ? object.properties : []).flatMap((node) => {
      const key = keyName(node)
      const value = node.type === 'ObjectProperty' ? file.resolve(node.value) : undefined
      if (key === undefined || !value || value.type === 'NullLiteral') return []
      if (key === 'other') return tagsOf(value)
      const text = stringValue(value)
      const fields = text === undefined ? [] : [{ path: ['metadata', key], code: literal(text, file.style).code }]
      const isTemplate = value.type === 'ObjectExpression' && !!propertyValue(value, 'template')
      const tag = { identity: identityOfKey(key), attributes: new Map(), isCertain: true }
      return [{ ...tag, origin: 'metadata', file, node, fields, isTemplate }]
    })
  return ['metadata', 'viewport'].flatMap((name) => {
    const item = findExport(file, name)
    return tagsOf(item && file.resolve(item.value))
  })
}

/** The tags of the sites that a file leads to, none of them certain. */
export function reachedTags({ project }: Stage, sites: Map<string, Site[]>, path: string): Placed[] {
  const reached = project.reachedFrom([path])
  return [...sites]
    .flatMap(([home, found]) => (reached.has(home) ? found : []))
    .flatMap(({ file, node, tags }) =>
      tags.map((tag): Placed => ({ ...tag, isCertain: false, origin: 'head', file, node })),
    )
}

/** `isConvertible` is false where the tags must stay in JSX whatever they are. */
export function readLevel(
  stage: Stage,
  sites: Map<string, Site[]>,
  file: SourceFile,
  isConvertible: boolean,
  move?: Move,
): Level {
  const { project } = stage
  const siteNodes = new Set([...sites.values()].flat().map(({ node }) => node))
  const context: OutlineContext = {
    project,
    isSite: (node) => siteNodes.has(node),
    mayHaveSites: (path) => [...project.reachedFrom([path])].some((reached) => sites.get(reached)?.length),
    isOnlyUse: (...args) => isOnlyUse(stage, ...args),
  }
  const hasMetadata = METADATA_EXPORTS.some((name) => findExport(file, name))
  const isShared = lastingImporters(stage, file.path).some((path) => takesComponent(stage, path, file.path, 'default'))
  const outline = outlineOf(context, file, isConvertible && !hasMetadata && !isShared)
  const readsProps = move?.route.data === 'getStaticProps' && !file.topLevelBinding('generateMetadata')

  const certain = outline.elements.flatMap(({ node, owner, isOwn, isAfterChildren }) => {
    const plain = scopeOf(project, owner.file, file)
    const scope = readsProps && owner === outline.main ? withPageProps(plain, owner) : plain
    const origin = hostName(node) ? 'document' : 'head'
    const isDirect = origin === 'document' || definitionOf(project, owner.file, node.openingElement.name) === 'Head'
    const children = node.children.filter((child) => child.type !== 'JSXText')
    return (isDirect && children.length > 0 ? children : [node]).flatMap((part) => {
      const child = part.type === 'JSXExpressionContainer' ? part.expression : part
      if (child.type === 'JSXEmptyExpression') return []
      const tags = part === node ? (tagsOfElement(scope, node) ?? []) : tagsOfChild(scope, child)
      const fields = tags.map((tag) => fieldsOf(project, tag, file.style))
      const [first] = fields.flatMap((own) => own ?? [])
      if (first && part !== node) first.comments = commentsFor(owner.file, children, part)
      const isConverted = isOwn && fields.every(Boolean)
      const piece: Piece = { file: owner.file, node: part, parent: part === node ? undefined : node, isConverted }
      return tags.map((tag, position): Placed => ({
        ...tag,
        origin,
        file: owner.file,
        node: part,
        piece,
        fields: fields[position],
        isAfterChildren,
      }))
    })
  })
  // A site in a shared component may be rendered elsewhere too, with other props.
  const own = new Set<t.Node>(outline.elements.filter(({ isOwn }) => isOwn).map(({ node }) => node))
  const others = reachedTags(stage, sites, file.path).filter(({ node }) => !own.has(node))
  const tags = [...existingTags(file), ...certain, ...others]
  return { file, tags, rendersChildren: outline.rendersChildren, hasMetadata }
}

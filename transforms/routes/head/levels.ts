import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { hostTagOf } from '../../../lib/source/jsx.js'
import { findExport } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { keyName, propertyValue, stringValue } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import type { Move, Stage } from '../pass.js'
import { bind, type Scope } from './evaluate.js'
import { commentsFor } from './comments.js'
import { fieldsOf, identityOfKey, type Field } from './fields.js'
import { isHead, lastingImporters, type Component } from './components.js'
import { outlineOf, type OutlineContext } from './outline.js'
import { scopeOf, type HeadSite } from './sites.js'
import { tagsOfChild, tagsOfElement, type Tag } from './tags.js'
import { literal, type Portable } from './portable.js'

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
export interface PlacedTag extends Tag {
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
  tags: PlacedTag[]
  rendersChildren: boolean
  hasMetadata: boolean
}

const METADATA_EXPORTS = ['metadata', 'viewport', 'generateMetadata', 'generateViewport']

/** Whether other code imports the page or the layout, and so may render it. */
const isImportedElsewhere = (stage: Stage, path: string): boolean =>
  lastingImporters(stage, path)
    .flatMap((importer) => stage.project.importsOf(importer))
    .some(({ target, names }) => target === path && names.some((name) => name === 'default' || name === '*'))

/** Whether the page's props come from its data alone. `connect(mapState)(Page)` adds others. */
const getsOnlyPageProps = (project: Project, file: SourceFile, { node }: Component): boolean =>
  valuesOf(project)
    .ofExport(file.path, 'default')
    .every((value) => value.node === node)

/** The scope of a `getStaticProps` page, in which its props stand for themselves. */
function withPageProps(scope: Scope, { node, file }: Component): Scope {
  const [param] = node.params
  if (param?.type === 'Identifier') return bind(scope, param, { code: [{ kind: 'prop', local: param.name }] })
  if (param?.type !== 'ObjectPattern') return scope
  return param.properties.reduce((inner, property) => {
    if (property.type !== 'ObjectProperty' || property.value.type !== 'Identifier' || property.computed) return inner
    const need = { local: property.value.name, key: keyName(property), pattern: file.textOf(property) }
    const value: Portable = { code: [{ kind: 'prop', ...need }] }
    return bind(inner, property.value, value)
  }, scope)
}

/** The tags of the `metadata` and `viewport` that an earlier run or the user wrote. */
function existingTags(file: SourceFile): PlacedTag[] {
  const tagsOf = (object: t.Node | undefined): PlacedTag[] =>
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
export function reachedTags({ project }: Stage, sites: Map<string, HeadSite[]>, path: string): PlacedTag[] {
  const reached = project.reachedFrom([path])
  return [...sites]
    .flatMap(([home, found]) => (reached.has(home) ? found : []))
    .flatMap(({ file, node, tags }) =>
      tags.map((tag): PlacedTag => ({ ...tag, isCertain: false, origin: 'head', file, node })),
    )
}

/** `isConvertible` is false where the tags must stay in JSX whatever they are. */
export function readLevel(
  stage: Stage,
  sites: Map<string, HeadSite[]>,
  file: SourceFile,
  isConvertible: boolean,
  move?: Move,
): Level {
  const { project } = stage
  const siteNodes = new Set([...sites.values()].flat().map(({ node }) => node))
  const context: OutlineContext = {
    stage,
    isSite: (node) => siteNodes.has(node),
    mayHaveSites: (path) => [...project.reachedFrom([path])].some((reached) => sites.get(reached)?.length),
  }
  const hasMetadata = METADATA_EXPORTS.some((name) => findExport(file, name))
  const outline = outlineOf(context, file, isConvertible && !hasMetadata && !isImportedElsewhere(stage, file.path))
  const readsProps = move?.route.data === 'getStaticProps' && !file.topLevelBinding('generateMetadata')

  const certain = outline.elements.flatMap(({ node, owner, isOwn, isAfterChildren }) => {
    const plain = scopeOf(project, owner.file, file)
    const isPage = readsProps && owner.node === outline.main?.node && getsOnlyPageProps(project, file, owner)
    const scope = isPage ? withPageProps(plain, owner) : plain
    const origin = hostTagOf(node.openingElement) ? 'document' : 'head'
    const isDirect = origin === 'document' || isHead(project, { file: owner.file, node: node.openingElement.name })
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
      return tags.map((tag, position): PlacedTag => ({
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

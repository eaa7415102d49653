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
import { mainOf, outlineOf, type Outline } from './outline.js'
import { scopeOf, type HeadSite, type Sites } from './sites.js'
import { titleWritesFrom } from './title-writes.js'
import { ANYTHING, tagsOfChild, tagsOfElement, type Tag } from './tags.js'
import { literal, type Portable } from './portable.js'

/** What is taken out whole or not at all: one child of a `<Head>`, or a whole `<Seo />`. */
export interface Piece {
  file: SourceFile
  node: t.Node
  /** The `<Head>` or `<head>` that it is a child of. */
  parent?: t.JSXElement
  /** True until something shows that `metadata` would not give the same tags. */
  isConverted: boolean
  /** Set in a wrapper that several pages render. It can go only if each of them gets its own `metadata` for it. */
  sharedSite?: t.Node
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
  /** The sites that it may mount in some other way than once and always. */
  unsureSites: HeadSite[]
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

/** The tags of its layouts that a page turns off, with `metadata = { title: null }`. */
export function turnedOffIn(file: SourceFile): string[] {
  const item = findExport(file, 'metadata')
  const object = item && file.resolve(item.value)
  return (object?.type === 'ObjectExpression' ? object.properties : []).flatMap((node) =>
    node.type === 'ObjectProperty' && node.value.type === 'NullLiteral' ? identityOfKey(keyName(node) ?? '') : [],
  )
}

/** The tags of the `metadata` and `viewport` that an earlier run or the user wrote. */
export function existingTags(file: SourceFile): PlacedTag[] {
  const tagsOf = (object: t.Node | undefined): PlacedTag[] =>
    (object?.type === 'ObjectExpression' ? object.properties : []).flatMap((node) => {
      const key = keyName(node)
      const value = node.type === 'ObjectProperty' ? file.resolve(node.value) : undefined
      if (key === undefined || !value || value.type === 'NullLiteral') return []
      if (key === 'other') return tagsOf(value)
      const text = stringValue(value)
      const fields = text === undefined ? [] : [{ path: ['metadata', key], code: literal(text, file.style).code }]
      const isTemplate = value.type === 'ObjectExpression' && !!propertyValue(value, 'template')
      const attributes = new Map(text === undefined ? [] : [['content', literal(text, file.style)]])
      const tag = { identity: identityOfKey(key), attributes, isCertain: true }
      return [{ ...tag, origin: 'metadata', file, node, fields, isTemplate }]
    })
  return ['metadata', 'viewport'].flatMap((name) => {
    const item = findExport(file, name)
    return tagsOf(item && file.resolve(item.value))
  })
}

/** Reads pages and layouts. A piece of a wrapper is the same object in each that renders it. */
export class LevelReader {
  readonly #pieces = new Map<t.Node, Piece>()

  constructor(
    private readonly stage: Stage,
    private readonly sites: Sites,
  ) {}

  get pieces(): Piece[] {
    return [...this.#pieces.values()]
  }

  /** A file whose tags this run does not convert. None of them counts as certain. */
  readAsItIs(file: SourceFile): Level {
    const unsureSites = [...this.sites.ofEntry(file.path).keys()]
    return { file, tags: this.#unsureTags(file, unsureSites), unsureSites, rendersChildren: false, hasMetadata: false }
  }

  /** `isConvertible` is false where the tags must stay in JSX whatever they are. */
  read(file: SourceFile, isConvertible: boolean, move?: Move): Level {
    const { stage, sites } = this
    const { project } = stage
    const mounted = sites.ofEntry(file.path)
    const hasMetadata = METADATA_EXPORTS.some((name) => findExport(file, name))
    const main = mainOf(project, file)?.render
    const canExport = isConvertible && !hasMetadata && main?.file === file && !isImportedElsewhere(stage, file.path)
    const readsProps = move?.route.data === 'getStaticProps' && !file.topLevelBinding('generateMetadata')
    const scope =
      main && readsProps && getsOnlyPageProps(project, file, main)
        ? withPageProps(scopeOf(project, main.file, file), main)
        : undefined
    const { elements, rendersChildren } = outlineOf(stage, sites, file, { isOwn: canExport, scope })

    const certain = elements.flatMap((element) => this.#tagsOf(element, canExport))
    const unsureSites = [...mounted].flatMap(([site, count]) =>
      count === 1 && elements.some(({ node }) => node === site.node) ? [] : site,
    )
    const tags = [...existingTags(file), ...certain, ...this.#unsureTags(file, unsureSites)]
    return { file, tags, unsureSites, rendersChildren, hasMetadata }
  }

  #unsureTags(entry: SourceFile, sites: HeadSite[]): PlacedTag[] {
    // `metadata` may reach the browser after an effect has set `document.title`, and would put the old one back.
    const writes = titleWritesFrom(this.stage.project, [entry.path]).map((write) => ({
      ...write,
      tags: [{ ...ANYTHING, identity: 'title' }],
    }))
    return [...sites, ...writes].flatMap(({ file, node, tags }) =>
      tags.map((tag): PlacedTag => ({ ...tag, isCertain: false, origin: 'head', file, node })),
    )
  }

  #tagsOf({ node, scope, isOwn, isAfterChildren }: Outline['elements'][number], canExport: boolean): PlacedTag[] {
    const { project, file, target } = scope
    const origin = hostTagOf(node.openingElement) ? 'document' : 'head'
    const isDirect = origin === 'document' || isHead(project, { file, node: node.openingElement.name })
    const children = node.children.filter((child) => child.type !== 'JSXText')
    return (isDirect && children.length > 0 ? children : [node]).flatMap((part) => {
      const child = part.type === 'JSXExpressionContainer' ? part.expression : part
      if (child.type === 'JSXEmptyExpression') return []
      const tags = part === node ? (tagsOfElement(scope, node) ?? this.sites.tagsAt(node)) : tagsOfChild(scope, child)
      const fields = tags.map((tag) => fieldsOf(project, tag, target.style))
      const [first] = fields.flatMap((own) => own ?? [])
      if (first && part !== node && isOwn) first.comments = commentsFor(file, children, part)
      const piece = this.#pieces.get(part) ?? {
        file,
        node: part,
        parent: part === node ? undefined : node,
        isConverted: isOwn || origin === 'head',
        sharedSite: isOwn ? undefined : node,
      }
      piece.isConverted &&= canExport && fields.every(Boolean)
      this.#pieces.set(part, piece)
      return tags.map((tag, position): PlacedTag => {
        return { ...tag, origin, file, node: part, piece, fields: fields[position], isAfterChildren }
      })
    })
  }
}

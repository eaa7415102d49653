import type * as t from '@babel/types'
import { exportedValue } from '../../../lib/analysis/exports.js'
import type { Project } from '../../../lib/project/model.js'
import { isComponentName } from '../../../lib/source/hooks.js'
import { findExport } from '../../../lib/source/module-exports.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { enclosingFunction, keyName, memberOn, parentOf } from '../../../lib/source/tree.js'
import type { Scope } from './evaluate.js'
import { importsHead } from './helper.js'
import { compiledImportersOf, componentOf, isHead, type Component } from './components.js'
import { tagsOfComponent, tagsOfElement, type Tag } from './tags.js'

/** A `<Head>`, or the use of a component that renders nothing else. */
export interface HeadSite {
  file: SourceFile
  node: t.Node
  tags: Tag[]
}

export const scopeOf = (project: Project, file: SourceFile, target = file): Scope => ({
  project,
  file,
  target,
  bound: new Map(),
})

/** The tags that a component may render, whatever its props. Undefined unless it renders `<Head>`s and nothing else. */
export function possibleTags(project: Project, component: Component): Tag[] | undefined {
  const tags = tagsOfComponent(scopeOf(project, component.file), component)
  return tags?.length ? tags : undefined
}

/** Whether the name is used in a way that hides where it is rendered: `memo(Seo)`, `createElement(Head)`. */
function escapes(reference: t.Node): boolean {
  const isStatic = /^(propTypes|displayName|defaultProps)$/.test(keyName(memberOn(reference) ?? reference) ?? '')
  return reference.type !== 'JSXIdentifier' && !isStatic && !/^(Export|TS)/.test(parentOf(reference)!.type)
}

function findSites(project: Project, file: SourceFile, isHeadFile: (path: string) => boolean): HeadSite[] {
  const scope = scopeOf(project, file)
  const unsure = (node: t.Node, tags: Tag[] | undefined): HeadSite[] =>
    tags ? [{ file, node, tags: tags.map((tag) => ({ ...tag, isCertain: false })) }] : []
  const tagsBehind = (owner: SourceFile, node: t.Node): Tag[] | undefined => {
    if (isHead(project, { file: owner, node })) return [{ identity: '*', attributes: new Map(), isCertain: false }]
    const component = componentOf(project, { file: owner, node })
    return component && possibleTags(project, component)
  }
  const isForeign = (node: t.Node): boolean => {
    const declaration = file.bindingOf(node)?.declaration
    const statement = declaration && parentOf(declaration)
    if (statement?.type !== 'ImportDeclaration') return false
    const path = project.resolve(file.path, statement.source.value)
    return path !== undefined && !isHeadFile(path)
  }
  const namedComponents = file.bindings.filter(
    ({ name, scope: home, identifier }) => home === file.program && isComponentName(name) && !isForeign(identifier),
  )
  // The tags of a component such as `Seo`, which renders only `<Head>`s, are counted where it is used,
  // with the props that it gets there.
  const counted = namedComponents.flatMap(({ identifier }) => {
    const component = componentOf(project, { file, node: identifier })
    return component?.file === file && possibleTags(project, component) ? [component.node] : []
  })
  const main = findExport(file, 'default')
  const isEntry = project.routes.some(({ entries }) => entries.includes(file.path))
  const mainNode = main && !main.source ? componentOf(project, { file, node: main.value })?.node : undefined
  const isCounted = (fn: t.Function | undefined): boolean =>
    !!fn && counted.includes(fn) && !(isEntry && fn === mainNode)

  const rendered = file.nodes('JSXElement').flatMap((node) => {
    if (isCounted(enclosingFunction(node)) || isForeign(node.openingElement.name)) return []
    const tags = tagsOfElement(scope, node)
    return tags?.length ? [{ file, node, tags }] : []
  })
  const escaped = namedComponents
    .filter(({ references }) => references.some(escapes))
    .flatMap(({ identifier }) => unsure(identifier, tagsBehind(file, identifier)))
  const loaded = project.importsOf(file.path).flatMap(({ kind, target }) => {
    const other = target && isHeadFile(target) && /dynamic|require/.test(kind) ? project.source(target) : undefined
    const names = other?.bindings.filter(({ scope: home, kind: type }) => home === other.program && type !== 'import')
    return (names ?? []).flatMap(({ identifier }) => unsure(file.program, tagsBehind(other!, identifier)))
  })
  const passedOn = isEntry && main?.source ? unsure(main.value, passedOnTags(project, file)) : []
  return [...rendered, ...escaped, ...loaded, ...passedOn]
}

/** For a page that is only `export { default } from './only-a-head'`. */
function passedOnTags(project: Project, file: SourceFile): Tag[] | undefined {
  const main = exportedValue(project, file.path, 'default')
  const component = main && componentOf(project, main)
  return component && possibleTags(project, component)
}

/** The sites of the whole app, by file. */
export function findAllSites(project: Project): Map<string, HeadSite[]> {
  const paths = new Set(project.sourceFiles.filter((path) => importsHead(project, path)))
  for (const path of paths) {
    const file = project.source(path)
    if (!file) continue
    const isBarrel =
      project.importsOf(path).some(({ kind }) => kind === 're-export') || file.nodes('JSXElement').length === 0
    const functions = [
      file.nodes('FunctionDeclaration'),
      file.nodes('ArrowFunctionExpression'),
      file.nodes('FunctionExpression'),
    ]
    const isShared =
      isBarrel || functions.flat().some((node) => !enclosingFunction(node) && possibleTags(project, { file, node }))
    if (isShared) for (const importer of compiledImportersOf(project, path)) paths.add(importer)
  }
  const isHeadFile = (path: string): boolean => paths.has(path) || /\/head\.[jt]sx?$/.test(path)
  return new Map(
    [...paths].flatMap((path) => {
      const file = project.source(path)
      return file ? [[path, findSites(project, file, isHeadFile)]] : []
    }),
  )
}

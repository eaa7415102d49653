import type * as t from '@babel/types'
import { isObjectCall } from '../../../../lib/analysis/changes.js'
import { importedValue } from '../../../../lib/analysis/definitions.js'
import type { Project, Route } from '../../../../lib/project/model.js'
import { isComponentName } from '../../../../lib/source/hooks.js'
import { isImported, originOf } from '../../../../lib/source/imported.js'
import { defaultComponent, findExport } from '../../../../lib/source/module-exports.js'
import { freeName } from '../../../../lib/source/names.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { insertAfter, rewriteList } from '../../../../lib/source/statements.js'
import { contains, isCall, isFunction, isWritten, keyName, parentOf } from '../../../../lib/source/tree.js'
import { Obstacle } from '../../../shared/next/obstacle.js'
import { prune, removeAll } from '../../../shared/edits/prune.js'
import { Rewrite } from '../../../shared/helpers/rewrite.js'
import { fileMentionsKey } from '../model/mentions.js'
import { staticOf } from '../model/statics.js'
import { joinLayers, type Layer } from './layers.js'
import { PAGE, PROPS, type Names } from './names.js'
import { CodeWriter } from './code-writer.js'

/** The places in the page that set these statics. None for one that other code may still read. */
function sitesOf(project: Project, file: SourceFile, statics: string[]): t.Node[] {
  const readers = project.sourceFiles.filter((path) =>
    project
      .importsOf(path)
      .some(({ target, names }) => target === file.path && names.some((name) => name === 'default' || name === '*')),
  )
  if (readers.length > 0) return []
  return statics.flatMap((name) => {
    const site = staticOf(project, file.path, name)?.site
    const isHere = site && file.nodes(site.type).includes(site)
    const isRead =
      isHere &&
      file
        .nodes('MemberExpression')
        .some((member) => keyName(member) === name && !isWritten(member) && !contains(site, member))
    return isHere && !isRead && /^(ExpressionStatement|Class\w+|Object\w+)$/.test(site.type) ? site : []
  })
}

function removeSites({ edits, file }: Rewrite, sites: t.Node[]): void {
  const statements = sites.filter(({ type }) => !type.startsWith('Object'))
  for (const object of new Set(
    sites.filter((site) => !statements.includes(site)).map((site) => parentOf(site) as t.ObjectExpression),
  )) {
    const call = parentOf(object)!
    const isAssign = isCall(call) && isObjectCall(file, call, 'assign') && call.arguments.length === 2
    // An object that is not written into the call may serve other code too.
    if (!isAssign) continue
    const own = object.properties.filter((property) => sites.includes(property))
    if (own.length < object.properties.length)
      rewriteList(edits, object.properties, new Map(own.map((item) => [item, []])))
    else if (parentOf(call)!.type === 'ExpressionStatement') statements.push(parentOf(call)!)
    else edits.replace(call, call.arguments[0]!)
  }
  removeAll(edits, statements)
}

/** `NextPageWithLayout<Props>` becomes `NextPage<Props>`, or nothing where the component has no props. */
function simplifyTypes({ project, file, edits, imports }: Rewrite, statics: string[]): void {
  for (const { id, init } of file.nodes('VariableDeclarator')) {
    const annotation = id.type === 'Identifier' ? id.typeAnnotation : undefined
    const type = annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined
    if (type?.type !== 'TSTypeReference' || !isFunction(init)) continue
    const imported = originOf(file, type.typeName) && importedValue(project, { file, node: type.typeName })
    const home = imported?.file ?? file
    const declaration = home.bindingOf(imported?.node ?? type.typeName)?.declaration
    if (!declaration || !home.referencesIn(declaration).some((name) => isImported(home, name, 'next', 'NextPage')))
      continue
    const added = [...home.nodes('TSPropertySignature'), ...home.nodes('TSMethodSignature')].filter((member) =>
      contains(declaration, member),
    )
    if (added.length === 0 || !added.every((member) => statics.includes(keyName(member) ?? ''))) continue
    const isNeeded = init.params.length > 0 || fileMentionsKey(file, 'getInitialProps')
    // With no argument the type may have had a default of its own.
    if (isNeeded && !type.typeParameters) continue
    if (isNeeded) edits.replace(type.typeName, imports.add('next', 'NextPage', { isType: true }))
    else edits.remove(annotation!)
  }
}

/** Takes `export default` off the page's component, and gives the name that it then has. */
function releaseComponent({ file, edits, imports }: Rewrite): string {
  const { statement, value, specifier, source } = findExport(file, 'default')!
  const free = freeName(['Page', 'Content'], (candidate) => file.isNameTaken(candidate))
  if (statement.type === 'ExportNamedDeclaration') {
    if (statement.specifiers.length === 1) removeAll(edits, [statement])
    else rewriteList(edits, statement.specifiers, new Map([[specifier!, []]]))
    return source ? imports.add(source, file.textOf(value), { local: free, isPackage: false }) : file.textOf(value)
  }
  const name = 'id' in value && value.type.endsWith('Declaration') && value.id ? file.textOf(value.id) : undefined
  const isUsable = value.type === 'Identifier' && isComponentName(value.name)
  if (name && !isComponentName(name))
    insertAfter(edits, statement, ['', `const ${free} = ${name}${file.style.semicolon}`])
  edits.replace(
    { start: statement.start, end: isUsable ? statement.end : value.start },
    name || isUsable ? '' : `const ${free} = `,
  )
  return isUsable ? value.name : name && isComponentName(name) ? name : free
}

/** The text of a page whose default export is given to a function: `export default withStatus(Page)`. */
export function wrapPage(rewrite: Rewrite, wrapper: string, more: string[] = []): string {
  const { semicolon, eol } = rewrite.file.style
  const call = `${wrapper}(${[releaseComponent(rewrite), ...more].join(', ')})`
  return `${rewrite.finish().trimEnd()}${eol}${eol}export default ${call}${semicolon}${eol}`
}

/** The type of the props that the page takes, and of those that its layout reads. */
function propsType({ file, imports }: Rewrite, { data }: Route, page: string | undefined, isRead: boolean): string {
  const types = [
    ...(page ? [`${imports.add('react', 'ComponentProps', { isType: true })}<typeof ${page}>`] : []),
    ...(isRead && data && file.topLevelBinding(data)
      ? [`${imports.add('next', `InferGet${data.slice(3)}Type`, { isType: true })}<typeof ${data}>`]
      : []),
  ]
  if (types.length > 0) return types.join(' & ')
  throw new Obstacle(
    'page-static',
    { file: file.path, line: 1 },
    'Its layout reads props whose type is not known here.',
  )
}

/** A new default export that renders the layers around the page. */
function wrapperFor(names: Names, rewrite: Rewrite, route: Route, layers: readonly Layer[]): string {
  const { file, edits } = rewrite
  const { indent, semicolon } = file.style
  if (route.data === 'getInitialProps') {
    throw new Obstacle(
      'page-static',
      { file: file.path, line: 1 },
      'Its layout must be rendered in the page, which has `getInitialProps`.',
    )
  }
  const page = releaseComponent(rewrite)
  const writer = new CodeWriter(names, rewrite, file.path)
  const code = laidOut(layers, indent, names.project.isTypeScript)
  const props = freeName(['props', 'pageProps'], (candidate) => !!file.topLevelBinding(candidate))
  const component = defaultComponent(file)
  const takesProps =
    !!route.data &&
    !(
      isFunction(component) &&
      component === file.resolve(findExport(file, 'default')!.value) &&
      component.params.length === 0
    )
  const hasProps = takesProps || code.includes(PROPS)
  const element = takesProps ? `<${page} {...${props}} />` : `<${page} />`
  const lines = writer
    .write(code)
    .replaceAll(PAGE, () => element)
    .replaceAll(PROPS, props)
  const type =
    hasProps && file.isTypeScript
      ? `: ${propsType(rewrite, route, takesProps ? page : undefined, code.includes(PROPS))}`
      : ''
  if (writer.namespaces.length > 0) edits.insert(file.program.body[0]!.start!, `${writer.namespaces.join('\n')}\n`)
  const name = freeName([`${page}WithLayout`], (candidate) => writer.isTaken(candidate))
  const result = lines.includes('\n') ? `(\n${indent.repeat(2)}${indented(lines, indent.repeat(2))}\n${indent})` : lines
  const body = [...writer.statements, `return ${result}${semicolon}`].map((line) => indent + line)
  return [`export default function ${name}(${hasProps ? props + type : ''}) {`, ...body, '}'].join('\n')
}

/** A template literal's lines are text, and stay where they are. */
const indented = (code: string, indent: string): string =>
  /`[^`]*\n[^`]*`/.test(code) ? code : code.replaceAll('\n', `\n${indent}`)

/** The layers as one expression, each on lines of its own, since the rest of the page is not to be reformatted. */
function laidOut(layers: readonly Layer[], indent: string, isTypeScript: boolean): string {
  return layers.reduceRight((inner, layer) => {
    // The last line closes the first, so it tells how far the code was indented.
    const old = /\n([ \t]*).*$/.exec(layer.code)?.[1] ?? ''
    const flush = layer.code.includes('`') ? layer.code : layer.code.replaceAll(`\n${old}`, '\n')
    const code = flush.replace(/>(<Page\$ \/>)(<\/[^>]*>)$/, (_, page, closing) => `>\n${indent}${page}\n${closing}`)
    const depth = /([ \t]*).*<Page\$/.exec(code)![1]!
    return joinLayers(
      [code, indented(inner, depth)].map((text) => ({ ...layer, code: text })),
      isTypeScript,
    )
  }, PAGE)
}

/** The text of a page without the statics that `_app` read, and with the layers that only it can render. */
export function editedPage(
  names: Names,
  route: Route,
  path: string,
  statics: string[],
  layers: readonly Layer[],
): string {
  const { project } = names
  const file = project.source(path)!
  const rewrite = new Rewrite(project, file)
  const sites = sitesOf(project, file, statics)
  removeSites(rewrite, sites)
  const isLeft = (name: string): boolean =>
    file
      .nodes('MemberExpression')
      .some((member) => keyName(member) === name && !sites.some((site) => contains(site, member)))
  if (!statics.some(isLeft)) simplifyTypes(rewrite, statics)
  if (layers.length === 0) return rewrite.edits.isEmpty ? file.text : prune(file, rewrite.finish())
  const wrapper = wrapperFor(names, rewrite, route, layers)
  const text = `${rewrite.finish().trimEnd()}${`\n\n${wrapper}\n`.replace(/\r?\n/g, file.style.eol)}`
  return prune(file, text)
}

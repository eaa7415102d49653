// A component such as `<Tab {...props}>` passes its props to a link. What may the rest of the app give it?
import type * as t from '@babel/types'
import { textsOf } from '../../../lib/analysis/constants.js'
import { importOf, isPackageExport } from '../../../lib/analysis/definitions.js'
import { isWrittenOut, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Project } from '../../../lib/project/model.js'
import { attributeOf, attributeValue } from '../../../lib/source/attributes.js'
import { hostTagOf } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { isCall, keyName, parentOf, propertyValue, withWrappers } from '../../../lib/source/tree.js'
import { isHelperFile } from '../helpers/locate.js'
import { valuesOf } from './app-values.js'
import { isLink, isUrlObject, mayBeRoutePattern, pathnamesOf } from './links.js'

/** Whether some code hands on what only the Pages Router reads. Each is worked out when it is first asked. */
export interface HandedLinkProps {
  /** It may reach any link whose props are not written out: `<Tab shallow>`, or `{ href: { pathname: '/[id]' } }`. */
  mayReachAnyLink: () => boolean
  /** It goes to a `Link` that a file of the app exports: `import Link from '../ui/link'`, then `<Link shallow>`. */
  reachesExportedLink: () => boolean
  /** It is the URL of an API route. */
  mayLeadToApi: () => boolean
}

const URL_PROPS = ['href', 'to', 'url', 'link']
/** A `url` that leads to an API route is mostly that of a request. */
const LINK_PROPS = ['href', 'to', 'link']

const MAY_HAND_ON = /\bshallow\b|\sas=(\{|['"]\/)|\bpathname\s*[:,}]|\bquery\s*:\s*\{|\b(href|to|url|link)(=\{|:)\s*\{/
const MAY_NAME_API = /['"`]\/api\//
const MAY_SET_LINK_PROP = /\b(href|to|link)\s*[=:]/

const startsWith = (values: Values, file: SourceFile, node: t.Node | undefined, start: string): boolean =>
  !!node && textsOf(values, valueAt(file, node)).some((text) => text.startsWith(start))

/** `{ pathname: '/[id]', query }`, or `{ query }` with no pathname. */
function isPagesUrl(values: Values, url: Value): boolean {
  if (!isUrlObject(url)) return false
  const hasQuery = !!propertyValue(url.node as t.ObjectExpression, 'query')
  return pathnamesOf(values, url).length > 0 ? mayBeRoutePattern(values, url) : hasQuery
}

/** Whether the object is such a URL, which the file keeps or returns as a table of routes does. */
function isKeptUrl(values: Values, file: SourceFile, object: t.ObjectExpression): boolean {
  const holder = parentOf(withWrappers(object))!
  const query = propertyValue(object, 'query')
  const isUrl = object.properties.every((item) => /^(pathname|query|hash)$/.test(keyName(item) ?? 'query'))
  if (!isUrl || !query || isCall(holder) || holder.type === 'JSXExpressionContainer') return false
  if (propertyValue(object, 'pathname')) return mayBeRoutePattern(values, valueAt(file, object))
  const isReturned = holder.type === 'ReturnStatement' || holder.type === 'ArrowFunctionExpression'
  return isReturned && file.resolve(query).type === 'ObjectExpression'
}

/** Whether the file keeps such a URL, or sets a key or a prop such as `href` to one. */
function hasPagesUrls(values: Values, file: SourceFile): boolean {
  const objects = file.nodes('ObjectExpression')
  const given = URL_PROPS.flatMap((name) => [
    ...objects.map((object) => propertyValue(object, name)),
    ...file.nodes('JSXOpeningElement').map((tag) => attributeValue(tag, name)),
  ])
  const leadsToApi = (object: t.ObjectExpression): boolean =>
    LINK_PROPS.some((name) => startsWith(values, file, propertyValue(object, name), '/api/'))
  return (
    given.some((node) => node && isPagesUrl(values, valueAt(file, file.resolve(node)))) ||
    objects.some((object) => isKeptUrl(values, file, object) || leadsToApi(object))
  )
}

/** `<Tab shallow>`, `<Tab as="/books/7">` or `<Tab href="/api/logout">`. */
const hasPagesProps = (values: Values, file: SourceFile, tag: t.JSXOpeningElement): boolean =>
  !!attributeOf(tag, 'shallow') ||
  startsWith(values, file, attributeValue(tag, 'as'), '/') ||
  LINK_PROPS.some((name) => startsWith(values, file, attributeValue(tag, name), '/api/'))

/** `<Link href={href} as={as}>`, where the tag is from a file of the app and `as` may as well name an element. */
function mayHaveMask(values: Values, file: SourceFile, tag: t.JSXOpeningElement): boolean {
  const as = attributeOf(tag, 'href') && attributeValue(tag, 'as')
  const isUnclear = (value: Value): boolean =>
    isWrittenOut(value) ? /^(TemplateLiteral|(Binary|Object)Expression)$/.test(value.node.type) : !value.library
  return !!as && values.of(valueAt(file, as)).some(isUnclear)
}

export function handedLinkProps(project: Project): HandedLinkProps {
  const values = valuesOf(project)
  function inSomeFile(test: (file: SourceFile) => boolean): () => boolean {
    let answer: boolean | undefined
    return () => (answer ??= filesThatMayHandOn(project).some(test))
  }
  const componentTagsOf = (file: SourceFile): t.JSXOpeningElement[] =>
    file
      .nodes('JSXElement')
      .filter((element) => !hostTagOf(element.openingElement) && !isLink(project, file, element))
      .map(({ openingElement }) => openingElement)
  const isNextLink = (file: SourceFile, { name }: t.JSXOpeningElement): boolean =>
    isPackageExport(project, { file, node: name }, 'next/link', 'default')
  const isOfApp = (file: SourceFile, { name }: t.JSXOpeningElement): boolean =>
    importOf(project, { file, node: name })?.path !== undefined

  return {
    mayReachAnyLink: inSomeFile(
      (file) =>
        hasPagesUrls(values, file) ||
        componentTagsOf(file).some((tag) => hasPagesProps(values, file, tag) && !isNextLink(file, tag)),
    ),
    mayLeadToApi: inSomeFile((file) =>
      LINK_PROPS.flatMap((name) => [
        ...file.nodes('ObjectExpression').map((object) => propertyValue(object, name)),
        ...componentTagsOf(file).map((tag) => attributeValue(tag, name)),
      ]).some((url) => startsWith(values, file, url, '/api/')),
    ),
    reachesExportedLink: inSomeFile((file) =>
      componentTagsOf(file).some(
        (tag) =>
          (hasPagesProps(values, file, tag) || mayHaveMask(values, file, tag)) &&
          (isNextLink(file, tag) || isOfApp(file, tag)),
      ),
    ),
  }
}

function filesThatMayHandOn(project: Project): SourceFile[] {
  const withLinkProps = new Set(project.sourceFilesMatching(MAY_SET_LINK_PROP))
  const withApiLinks = project.sourceFilesMatching(MAY_NAME_API).filter((path) => withLinkProps.has(path))
  return [...new Set([...project.sourceFilesMatching(MAY_HAND_ON), ...withApiLinks])]
    .filter((path) => !isHelperFile(project, path))
    .flatMap((path) => project.source(path) ?? [])
}

import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { attributeOf, attributeValue, hasSpread } from '../../../lib/source/attributes.js'
import { bindingsFrom } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { calleeName, isCall, keyName, parentOf, propertyValue, withWrappers } from '../../../lib/source/tree.js'
import { alternativesOf, flagOf, isPlainLink, mayHavePattern } from '../../shared/next/links.js'
import { isApiUrl } from '../../shared/next/url-targets.js'
import { canBeAnchor, makeAnchors } from '../../shared/edits/anchors.js'
import { linkExportsOf, swapLink } from '../../shared/edits/swap.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import type { Rewrite } from '../../shared/helpers/rewrite.js'

/** Whether a file keeps or returns a URL object that only the Pages Router reads, as a table of routes does. */
function buildsPagesHrefs(file: SourceFile): boolean {
  return file.nodes('ObjectExpression').some((object) => {
    const holder = parentOf(withWrappers(object))!
    const isUrl = object.properties.every((item) => /^(pathname|query|hash)$/.test(keyName(item) ?? 'query'))
    if (!isUrl || !propertyValue(object, 'query') || isCall(holder) || holder.type === 'JSXExpressionContainer')
      return false
    const isReturned = holder.type === 'ReturnStatement' || holder.type === 'ArrowFunctionExpression'
    return propertyValue(object, 'pathname') ? mayHavePattern(file, object) : isReturned
  })
}

/** Whether some code may hand a link a URL that only the Pages Router reads: `<Tab href={{ pathname: '/[id]' }}>`. */
export function passesPagesHrefs(project: Project): boolean {
  const handsOn =
    /\b(href|to|url|link)(=\{|:\s*)\{\s*(pathname(,|:\s*([^'"`\s]|['"`][^'"`]*\[))|query\b)|<(?!Link\b)\w+\s[^<>]*\b(shallow|as=\{?['"`]\/)/
  const handsOnApi = /\b(href|to|link):\s*['"`]\/api\/|<(?!Link\b)[A-Z][\w.]*\s[^<>]*\b(href|to)=\{?['"`]\/api\//
  const mayBuild = /\bpathname\s*[:,][^]{0,200}\bquery\b|\{\s*query\s*:\s*\{/
  return project.sourceFiles.some((path) => {
    const text = project.text(path) ?? ''
    if (handsOn.test(text) || handsOnApi.test(text)) return true
    const file = mayBuild.test(text) && !isHelperFile(project, path) ? project.source(path) : undefined
    return !!file && buildsPagesHrefs(file)
  })
}

function needsPagesRules(
  project: Project,
  file: SourceFile,
  element: t.JSXOpeningElement,
  isHandedOn: boolean,
): boolean {
  const href = attributeValue(element, 'href')
  const alternatives = href ? alternativesOf(file, href) : []
  const hasParams = project.routesReaching(file.path).some(({ params }) => params.length > 0)
  const isRelative = (value: t.Node): boolean => value.type === 'ObjectExpression' && !propertyValue(value, 'pathname')
  const isUnknown = (value: t.Node): boolean =>
    isCall(value)
      ? calleeName(value) !== 'formatUrl'
      : /^(Identifier|(Optional)?MemberExpression)$/.test(value.type) ||
        (value.type === 'ObjectExpression' && isRelative(value) && value.properties[0]?.type === 'SpreadElement')
  const isOpen = hasSpread(element) || alternatives.some(isUnknown)
  return (
    flagOf(element, 'shallow') !== false ||
    attributeOf(element, 'as') !== undefined ||
    alternatives.some((value) => mayHavePattern(file, value) || (hasParams && isRelative(value))) ||
    alternatives.some((value) => isApiUrl(file, value)) ||
    (isOpen && isHandedOn)
  )
}

/** Whether other code renders the file's `Link`, as with `component={Link}`, `styled(Link)` or a re-export. */
function handsOutLink(file: SourceFile): boolean {
  const isValue = (reference: t.Node): boolean =>
    !/^(JSX(Opening|Closing)Element|TSTypeQuery)$/.test(parentOf(reference)!.type)
  return (
    linkExportsOf(file).length > 0 ||
    bindingsFrom(file, 'next/link').some(({ name, binding }) => name === 'default' && binding.references.some(isValue))
  )
}

/** Whether a `<Link>` that comes from a file of the app is given what only the Pages Router reads. */
const hasPagesLinkProps = (project: Project): boolean =>
  project.sourceFiles.some((path) => {
    const text = project.text(path) ?? ''
    return !text.includes('next/link') && /<Link\s(=>|[^<>])*\b(shallow|as=|href=\{?['"`]\/api\/)/.test(text)
  })

/** Under `pages/` a link to an API route loaded a document too. */
function leadsToApi(file: SourceFile, { openingElement }: t.JSXElement): boolean {
  const href = attributeValue(openingElement, 'href')
  return !!href && alternativesOf(file, href).every((value) => /Literal$/.test(value.type) && isApiUrl(file, value))
}

/** What `links` cannot write out, such as `shallow`, is done at run time by the helper's Link. */
export function adaptLinks(rewrite: Rewrite, isHandedOn: boolean): void {
  const { project, file } = rewrite
  const links = file.nodes('JSXElement').filter((element) => isPlainLink(file, element))
  const anchors = links.filter((link) => leadsToApi(file, link) && canBeAnchor(rewrite, link))
  const others = links.filter((link) => !anchors.includes(link))
  const needsHelper =
    others.some(({ openingElement }) => needsPagesRules(project, file, openingElement, isHandedOn)) ||
    (handsOutLink(file) && (isHandedOn || hasPagesLinkProps(project)))
  if (needsHelper) swapLink(rewrite)
  else makeAnchors(rewrite, anchors)
}

import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { attributeOf, attributeValue, hasSpread } from '../../../lib/source/attributes.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { propertyValue } from '../../../lib/source/tree.js'
import { alternativesOf, flagOf, isPlainLink, mayHavePattern } from '../../shared/analysis/links.js'
import { swapImports } from '../../shared/edits/swap.js'
import type { Rewrite } from '../../shared/helpers/rewrite.js'

/** Whether some code may hand a link a URL that only the Pages Router reads: `<Tab href={{ pathname: '/[id]' }}>`. */
export function passesPagesHrefs(project: Project): boolean {
  const handsOn =
    /\b(href|to|url|link)(=\{|:\s*)\{\s*(pathname(,|:\s*([^'"`\s]|['"`][^'"`]*\[))|query\b)|<(?!Link\b)\w+\s[^<>]*\b(shallow|as=\{?['"`]\/)/
  return project.sourceFiles.some((path) => handsOn.test(project.text(path) ?? ''))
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
  const isUnknown = (value: t.Node): boolean => /^(Identifier|MemberExpression)$/.test(value.type)
  const isOpen = hasSpread(element) || alternatives.some(isUnknown)
  return (
    flagOf(element, 'shallow') !== false ||
    attributeOf(element, 'as') !== undefined ||
    alternatives.some((value) => mayHavePattern(file, value) || (hasParams && isRelative(value))) ||
    (isOpen && isHandedOn)
  )
}

/** What `links` cannot write out, such as `shallow`, is done at run time by the helper's Link. */
export function adaptLinks(rewrite: Rewrite, isHandedOn: boolean): void {
  const { project, file } = rewrite
  const links = file.nodes('JSXElement').filter((element) => isPlainLink(file, element))
  if (links.some(({ openingElement }) => needsPagesRules(project, file, openingElement, isHandedOn))) {
    swapImports(rewrite, 'next/link', 'navigation/link', ['default', 'useLinkStatus'])
  }
}

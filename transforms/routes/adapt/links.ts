import type * as t from '@babel/types'
import type { Values } from '../../../lib/analysis/values.js'
import { bindingsFrom } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { parentOf } from '../../../lib/source/tree.js'
import { canBeAnchor, makeAnchors } from '../../shared/edits/anchors.js'
import { linkExportsOf, swapLink } from '../../shared/edits/swap.js'
import type { Rewrite } from '../../shared/helpers/rewrite.js'
import { needsHelperLink } from '../../shared/hook-choice/choices.js'
import type { Placement } from '../../shared/hook-choice/placement.js'
import { valuesOf } from '../../shared/next/app-values.js'
import type { HandedLinkProps } from '../../shared/next/handed-link-props.js'
import { hrefsOf, propsOf } from '../../shared/next/link-props.js'
import { isPlainLink, mayLeadToApi } from '../../shared/next/links.js'

/** Whether other code renders the file's `Link`, as with `component={Link}`, `styled(Link)` or a re-export. */
function handsOutLink(file: SourceFile): boolean {
  const isValue = (reference: t.Node): boolean =>
    !/^(JSX(Opening|Closing)Element|TSTypeQuery)$/.test(parentOf(reference)!.type)
  return (
    linkExportsOf(file).length > 0 ||
    bindingsFrom(file, 'next/link').some(({ name, binding }) => name === 'default' && binding.references.some(isValue))
  )
}

/** Under `pages/` a link to an API route loaded a document too. */
function leadsToApi(values: Values, file: SourceFile, { openingElement }: t.JSXElement): boolean {
  const hrefs = hrefsOf(values, file, openingElement)
  return hrefs.length > 0 && hrefs.every((href) => /Literal$/.test(href.node.type) && mayLeadToApi(values, href))
}

/** What `links` cannot write out, such as `shallow`, is done at run time by the helper's Link. */
export function adaptLinks(rewrite: Rewrite, placement: Placement, handed: HandedLinkProps): void {
  const { project, file } = rewrite
  const values = valuesOf(project)
  const links = file.nodes('JSXElement').filter((element) => isPlainLink(file, element))
  const anchors = links.filter((link) => leadsToApi(values, file, link) && canBeAnchor(rewrite, link))
  const others = links.filter((link) => !anchors.includes(link))
  const uses = others.map(({ openingElement }) => propsOf(values, file, openingElement, handed))
  if (handsOutLink(file)) {
    const mayBeForPages = handed.mayReachAnyLink() || handed.reachesExportedLink()
    uses.push({ isForPages: false, isRelative: false, mayBeForPages })
  }
  if (uses.some((link) => needsHelperLink(placement, link))) swapLink(rewrite)
  else makeAnchors(rewrite, anchors)
}

import type * as t from '@babel/types'
import { attributeOf, hasSpread, removeAttribute } from '../../../lib/source/attributes.js'
import { hostTagOf } from '../../../lib/source/jsx.js'
import { contains } from '../../../lib/source/tree.js'
import { flagOf } from '../next/links.js'
import type { Rewrite } from '../helpers/rewrite.js'

const ONLY_FOR_LINK = 'as legacyBehavior locale onNavigate passHref replace scroll shallow'.split(' ')

/** Whether a `<Link>` that loads a document is no more than an `<a>`. */
export function canBeAnchor({ project, file }: Rewrite, { openingElement: element }: t.JSXElement): boolean {
  return (
    !hasSpread(element) &&
    !ONLY_FOR_LINK.some((name) => attributeOf(element, name)) &&
    flagOf(element, 'prefetch') !== undefined &&
    !project.config.settings.has('basePath') &&
    // styled-jsx would begin to style it.
    !file.nodes('JSXOpeningElement').some((tag) => hostTagOf(tag) === 'style' && attributeOf(tag, 'jsx'))
  )
}

/** Turns the links into `<a>`s, and removes the import of `Link` if nothing else uses it. */
export function makeAnchors({ project, file, edits, imports }: Rewrite, links: t.JSXElement[]): void {
  const tags = links.flatMap(({ openingElement, closingElement }) => [openingElement, closingElement ?? []].flat())
  for (const tag of tags) edits.replace(tag.name, 'a')
  for (const { openingElement } of links) {
    const prefetch = attributeOf(openingElement, 'prefetch')
    if (prefetch) removeAttribute(edits, prefetch)
    const { value } = attributeOf(openingElement, 'href')!
    // Next.js's lint rule against <a> takes a handler for a page, but reads only bare strings.
    if (value?.type === 'StringLiteral' && project.dependencies.has('eslint-config-next')) edits.wrap(value, '{', '}')
  }
  const binding = file.bindingOf(links[0]?.openingElement.name)
  if (binding?.kind === 'import' && binding.references.every((node) => tags.some(({ name }) => contains(name, node))))
    imports.remove(binding)
}

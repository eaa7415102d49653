import type * as t from '@babel/types'
import { attributeName, attributeOf } from '../../lib/source/attributes.js'
import type { Edits, Part } from '../../lib/source/edits.js'
import { hostTagOf, isBlankText } from '../../lib/source/jsx.js'
import { shiftLines } from '../../lib/source/statements.js'
import { hasStyledJsx } from '../shared/libraries/styled-jsx.js'
import { flagOf } from '../shared/next/links.js'

/** The plain `<a>` of a legacy link, if the link can take its place with no change. */
function anchorOf({ file }: Edits, link: t.JSXElement): t.JSXElement | undefined {
  const [child, ...others] = link.children.filter((item) => !isBlankText(item))
  if (child?.type !== 'JSXElement' || others.length > 0 || hostTagOf(child.openingElement) !== 'a') return undefined
  const own = link.openingElement.attributes.map(attributeName)
  const inner = child.openingElement.attributes.map(attributeName)
  // A legacy link gives the anchor none of its other props, and styled-jsx styles only HTML elements.
  const hasOnlyLinkProps = own.every((name) =>
    /^(href|as|key|legacyBehavior|passHref|prefetch|replace|scroll|shallow|locale)$/.test(name ?? ''),
  )
  const isSimple = hasOnlyLinkProps && inner.every((name) => name && !own.includes(name))
  const { attributes, name, end } = child.openingElement
  const endsInComment = file.commentsIn({ start: (attributes.at(-1) ?? name).end, end }).length > 0
  return isSimple && !endsInComment && !hasStyledJsx(file) ? child : undefined
}

/** `<Link legacyBehavior><a className="x">…</a></Link>` becomes `<Link className="x">…</Link>`. */
export function mergeAnchor(edits: Edits, link: t.JSXElement, spent: Set<t.Node>): void {
  const { file } = edits
  const element = link.openingElement
  const anchor = flagOf(element, 'legacyBehavior') ? anchorOf(edits, link) : undefined
  if (!anchor) return
  for (const attribute of ['legacyBehavior', 'passHref'].flatMap((name) => attributeOf(element, name) ?? []))
    spent.add(attribute)

  const [outer, inner] = [file.indentOf(link), file.indentOf(anchor)]
  const { attributes, name } = anchor.openingElement
  const moved = { start: name.end, end: attributes.at(-1)?.end ?? name.end }
  const content = { start: anchor.openingElement.end, end: anchor.closingElement?.start ?? anchor.end }
  for (const range of [moved, content]) shiftLines(edits, range, inner, outer)
  const isTall = file.textOf(moved).includes('\n') && !file.textOf(element).includes('\n')
  for (const attribute of isTall ? element.attributes : []) {
    if (!spent.has(attribute))
      edits.replace({ start: attribute.start! - 1, end: attribute.start }, `\n${outer}${file.style.indent}`)
  }
  const lastEnd = element.attributes.at(-1)!.end!
  const close: Part = isTall ? `\n${outer}>` : file.textOf({ start: lastEnd, end: element.end })
  edits.replace({ start: lastEnd, end: link.closingElement!.start }, moved, close, content)
}

import type * as t from '@babel/types'
import { attributeName, attributeOf } from '../../../lib/source/attributes.js'
import { originOfBinding } from '../../../lib/source/imported.js'
import { contains, parentOf, withWrappers } from '../../../lib/source/tree.js'
import { mentionsOf } from '../../shared/edits/link-source.js'
import type { Rewrite } from '../../shared/helpers/rewrite.js'

export type LinkModule = 'next/link' | 'navigation/link'

/** Where a file uses the `Link` of one module. */
export interface LinkUses {
  /** `<Link href="/">` */
  links: t.JSXElement[]
  /** `<Button component={Link} href="/">` */
  hosts: t.JSXElement[]
  /** Whether other code gives it its props, as after `styled(Link)`, a re-export or an `import()`. */
  isHandedOut: boolean
}

function hostOf(reference: t.Node): t.JSXElement | undefined {
  const container = parentOf(withWrappers(reference))!
  const attribute = container.type === 'JSXExpressionContainer' ? parentOf(container) : undefined
  const element = attribute?.type === 'JSXAttribute' ? (parentOf(attribute) as t.JSXOpeningElement) : undefined
  // `<Menu href="/" linkComponent={Link}>` may render more links than one.
  const isOwnTag = /^(as|component)$/.test(attributeName(attribute) ?? '')
  return element && isOwnTag && attributeOf(element, 'href') ? (parentOf(element) as t.JSXElement) : undefined
}

export function linkUsesOf(rewrite: Rewrite, module: LinkModule): LinkUses {
  const { file } = rewrite
  const uses: LinkUses = { links: [], hosts: [], isHandedOut: false }
  for (const mention of mentionsOf(rewrite, module)) {
    const statement = parentOf(mention)!
    if (statement.type !== 'ImportDeclaration') uses.isHandedOut = true
    const references = file.bindings
      .filter(({ identifier }) => contains(statement, identifier))
      .filter((binding) => /^(default|\*)$/.test(originOfBinding(file, binding)?.name ?? ''))
      .flatMap((binding) => binding.references)
    for (const reference of references) {
      const parent = parentOf(reference)!
      const host = hostOf(reference)
      if (parent.type === 'JSXOpeningElement') uses.links.push(parentOf(parent) as t.JSXElement)
      else if (host) uses.hosts.push(host)
      else if (parent.type !== 'JSXClosingElement' && parent.type !== 'TSTypeQuery') uses.isHandedOut = true
    }
  }
  return uses
}

import type * as t from '@babel/types'
import { quoted } from '../../../lib/source/style.js'
import { parentOf } from '../../../lib/source/tree.js'
import { helperPath } from '../helpers/locate.js'
import type { Rewrite } from '../helpers/rewrite.js'
import type { Helper } from '../helpers/templates.js'
import { markLegacyLinks } from './swap.js'

/** The two `Link`s that never prefetch: one stands for next/link, and one for the `Link` of the navigation helpers. */
export const UNPREFETCHED_LINK: Helper = 'app-router/unprefetched-link'
export const UNPREFETCHED_HELPER_LINK: Helper = 'navigation/link-without-prefetch'

/** The strings by which a file imports, re-exports or requires next/link or a helper, types aside. */
export function mentionsOf({ project, file }: Rewrite, module: 'next/link' | Helper): t.StringLiteral[] {
  const path = module === 'next/link' ? undefined : helperPath(project, module)
  const specifiers = project
    .importsOf(file.path)
    .filter(({ specifier, target }) => (path ? target === path : specifier.replace(/\.js$/, '') === module))
    .map(({ specifier }) => specifier)
  return file.nodes('StringLiteral').filter((literal) => {
    const parent = parentOf(literal)!
    const isForTypes = ['importKind', 'exportKind'].some((key) => Reflect.get(parent, key) === 'type')
    return specifiers.includes(literal.value) && !isForTypes && parent.type !== 'TSImportType'
  })
}

/** Takes all that the file has from one module from a helper with the same exports. */
export function repointLink(rewrite: Rewrite, from: 'next/link' | Helper, to: Helper): void {
  if (from === 'next/link') markLegacyLinks(rewrite)
  for (const literal of mentionsOf(rewrite, from))
    rewrite.edits.replace(literal, quoted(rewrite.specifierOf(to), rewrite.file.style))
}

import type * as t from '@babel/types'
import { bindingsFrom } from '../../lib/source/imported.js'
import { quoted } from '../../lib/source/style.js'
import { parentOf } from '../../lib/source/tree.js'
import type { Rewrite } from '../helpers/rewrite.js'
import type { Helper } from '../helpers/templates.js'
import { voidPushes } from './void-pushes.js'

/** Takes some exports from a helper in place of a Next.js module, under the same local names. */
export function swapImports(rewrite: Rewrite, source: string, helper: Helper, names: string[]): void {
  const { file, edits, imports } = rewrite
  const all = bindingsFrom(file, source).filter(({ binding }) => binding.kind === 'import')
  const moving = all.filter(({ name }) => names.includes(name))
  const statements = new Set(moving.map(({ binding }) => parentOf(binding.declaration) as t.ImportDeclaration))
  for (const statement of statements) {
    const own = moving.filter(({ binding }) => parentOf(binding.declaration) === statement)
    if (own.length === statement.specifiers.length) {
      edits.replace(statement.source, quoted(rewrite.specifierOf(helper), file.style))
      continue
    }
    for (const { binding } of own) imports.remove(binding)
    for (const { binding, name } of own) rewrite.helper(helper, name, { local: binding.name })
  }
}

/** Makes the file's links and pushes tell the navigation listeners. Call sites stay as they are. */
export function announceNavigations(rewrite: Rewrite): void {
  const { file, edits } = rewrite
  swapImports(rewrite, 'next/link', 'navigation/link', ['default', 'useLinkStatus'])
  for (const { source, specifiers } of file.nodes('ExportNamedDeclaration')) {
    const isLink = specifiers.every((item) => item.type === 'ExportSpecifier' && item.local.name === 'default')
    if (source?.value === 'next/link' && isLink)
      edits.replace(source, quoted(rewrite.specifierOf('navigation/link'), file.style))
  }
  if (/\b(push|replace)\b|router\s*[,)}]/i.test(file.text)) {
    swapImports(rewrite, 'next/navigation', 'navigation/router', ['useRouter'])
    voidPushes(rewrite)
  }
}

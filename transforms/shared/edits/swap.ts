import type * as t from '@babel/types'
import { attributeOf } from '../../../lib/source/attributes.js'
import { bindingsFrom, exportName } from '../../../lib/source/imported.js'
import { renderedChildren } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { quoted } from '../../../lib/source/style.js'
import { parentOf } from '../../../lib/source/tree.js'
import { callsOf } from '../next/hook-results.js'
import { isPlainLink } from '../next/links.js'
import type { Rewrite } from '../helpers/rewrite.js'
import type { Helper } from '../helpers/templates.js'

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

/** The statements that re-export next/link's component, and nothing else. */
export const linkExportsOf = (file: SourceFile): t.ExportNamedDeclaration[] =>
  file
    .nodes('ExportNamedDeclaration')
    .filter(
      ({ source, specifiers }) =>
        source?.value === 'next/link' &&
        specifiers.every((item) => item.type === 'ExportSpecifier' && exportName(item.local) === 'default'),
    )

/**
 * Before Next.js 13 every link had its anchor as a child. The codemod of that upgrade mends only the links of next/link,
 * so one that leaves next/link must say so itself.
 */
export function markLegacyLinks({ project, file, edits }: Rewrite): void {
  if (parseInt(project.nextVersion ?? '15') >= 13) return
  for (const link of file.nodes('JSXElement').filter((element) => isPlainLink(file, element))) {
    const tag = link.openingElement
    const [child, another] = renderedChildren(link)
    if (child && !another && child.type !== 'JSXText' && !attributeOf(tag, 'legacyBehavior'))
      edits.insert(tag.name.end!, ' legacyBehavior')
  }
}

/** Takes `Link` from the helpers, also where the file only re-exports it. */
export function swapLink(rewrite: Rewrite): void {
  const { file, edits } = rewrite
  markLegacyLinks(rewrite)
  swapImports(rewrite, 'next/link', 'navigation/link', ['default', 'useLinkStatus'])
  for (const { source } of linkExportsOf(file))
    edits.replace(source!, quoted(rewrite.specifierOf('navigation/link'), file.style))
}

/** Calls a helper's hook in place of one of next/navigation. */
export function swapHook(rewrite: Rewrite, hook: string, helper: Helper, name: string): void {
  const { file, edits, imports } = rewrite
  const calls = callsOf(file, hook)
  const callees: t.Node[] = calls.map(({ callee }) => callee)
  for (const { binding } of bindingsFrom(file, 'next/navigation')) {
    if (binding.references.length > 0 && binding.references.every((reference) => callees.includes(reference)))
      imports.remove(binding)
  }
  for (const callee of callees) edits.replace(callee, rewrite.helper(helper, name))
}

import type * as t from '@babel/types'
import type { Binding } from '../../lib/source/bindings.js'
import { exportName } from '../../lib/source/imported.js'
import { isTypeReference } from '../../lib/source/outline.js'
import { quoted } from '../../lib/source/style.js'
import { parentOf } from '../../lib/source/tree.js'
import type { Conversion } from '../navigation/core/conversion.js'
import type { Mention } from '../navigation/core/mentions.js'

/** What stands for each export of `next/router` where the whole router is needed. */
const COMPATIBLE: Record<string, string> = {
  useRouter: 'useCompatRouter',
  withRouter: 'withRouter',
  NextRouter: 'CompatRouter',
  default: 'liveRouter',
}

/** As a type, the `Router` class is `NextRouter` with more members. */
const exportOf = ({ name, node }: Mention): string => (name === 'Router' && isTypeReference(node) ? 'NextRouter' : name)

/** The imports that nothing stands for, such as the `RouterEvent` type. */
export const stayingImports = (mentions: Mention[]): Binding[] =>
  mentions.filter((mention) => !Object.hasOwn(COMPATIBLE, exportOf(mention))).map(({ binding }) => binding)

export function convertOtherExports(conversion: Conversion, mentions: Mention[]): void {
  for (const mention of mentions) {
    const { node, binding } = mention
    const name = exportOf(mention)
    const parent = parentOf(node)
    // `export { useRouter }` keeps its name, and so does an import that the file renamed.
    const isExported = binding.references.some((reference) => parentOf(reference)?.type === 'ExportSpecifier')
    const keepsName = node.type === 'Identifier' && (isExported || binding.name !== mention.name)
    const local = keepsName ? binding.name : COMPATIBLE[name]
    const imported = conversion.helper('navigation/compat-router', COMPATIBLE[name]!, {
      local,
      isType: name === 'NextRouter',
    })
    if (parent?.type !== 'ExportSpecifier') conversion.replace(node, imported)
  }
}

/** `export { useRouter } from 'next/router'`: its importers are unknown, so they get the whole router. */
export function convertReExports(conversion: Conversion): void {
  const { file, edits } = conversion
  for (const { source, specifiers } of file.nodes('ExportNamedDeclaration')) {
    const isKnown = (item: t.Node): item is t.ExportSpecifier =>
      item.type === 'ExportSpecifier' && Object.hasOwn(COMPATIBLE, item.local.name)
    if (source?.value !== 'next/router' || !specifiers.every(isKnown)) continue
    for (const item of specifiers) {
      const [name, exported] = [COMPATIBLE[item.local.name]!, exportName(item.exported)]
      const marker = item.exportKind === 'type' ? 'type ' : ''
      edits.replace(item, marker + (name === exported ? name : `${name} as ${file.textOf(item.exported)}`))
    }
    edits.replace(source, quoted(conversion.specifierOf('navigation/compat-router'), file.style))
  }
}

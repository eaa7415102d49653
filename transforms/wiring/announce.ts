import { quoted } from '../../lib/source/style.js'
import { swapImports } from '../shared/edits/swap.js'
import type { Rewrite } from '../shared/helpers/rewrite.js'
import { voidPushes } from './void-pushes.js'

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

// Below `[locale]`, the hooks of next/navigation show the locale and next/link drops it. Their twins do neither.
import { Edits } from '../../../lib/source/edits.js'
import { ImportEdits } from '../../../lib/source/import-edits.js'
import { bindingsFrom } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import type { Helper } from './templates.js'

const TWINS: [source: string, names: string[], twin: Helper][] = [
  ['next/navigation', ['usePathname', 'useParams', 'useRouter'], 'navigation/localized'],
  ['next/link', ['default'], 'navigation/localized-link'],
]

/** The helpers that describe a route or take an href. The others compare what the hooks give with the address bar. */
export const LOCALIZED_HELPERS: readonly Helper[] = [
  'navigation/params',
  'navigation/query',
  'navigation/route',
  'navigation/router',
  'navigation/link',
  'navigation/optimistic',
  'navigation/optimistic-route',
  'app-router/unprefetched-link',
]

/** The file's text with those imports taken from the twins. */
export function withLocalizedImports(file: SourceFile, specifierOf: (twin: Helper) => string): string {
  const edits = new Edits(file)
  const imports = new ImportEdits(edits)
  for (const [source, names, twin] of TWINS) {
    for (const { binding, name } of bindingsFrom(file, source)) {
      if (binding.kind !== 'import' || !names.includes(name)) continue
      imports.remove(binding)
      imports.add(specifierOf(twin), name, { local: binding.name, isPackage: false })
    }
  }
  imports.apply()
  return edits.toString()
}

import type * as t from '@babel/types'
import { Edits } from '../../../lib/source/edits.js'
import type { SourceFile } from '../../../lib/source/source-file.js'

/** The constants in which a template holds facts about the app. Both a run and the user keep them up to date. */
const SETTING = /^(BASE_PATH|TRAILING_SLASH|[A-Z_]+_ROUTES)$/

/** The value of each setting of a helper, by its name. */
export function settingsOf(file: SourceFile): Map<string, t.Node> {
  const values = new Map<string, t.Node>()
  for (const { name, scope, declaration } of file.bindings) {
    // eslint-disable-next-line local/no-meaning-from-text -- names in our own templates
    const isSetting = scope === file.program && SETTING.test(name) && declaration.type === 'VariableDeclarator'
    if (isSetting && declaration.init) values.set(name, declaration.init)
  }
  return values
}

/** The text of `fresh` with the settings of `old`, exactly as they are written there. */
export function withSettingsOf(old: SourceFile, fresh: SourceFile): string {
  const edits = new Edits(fresh)
  const kept = settingsOf(old)
  for (const [name, value] of settingsOf(fresh)) {
    const keptValue = kept.get(name)
    if (keptValue) edits.replace(value, old.textOf(keptValue).replaceAll('\r\n', '\n'))
  }
  return edits.toString()
}

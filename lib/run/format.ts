import { format, type FormatConfig } from 'oxfmt'
import type { FileChange, Project } from '../project/model.js'
import { isScriptPath } from '../project/paths.js'
import type { Style } from '../source/style.js'
import type { Lineage } from './lineage.js'
import { readPrettierConfig } from './prettier-config.js'

const BOM = '\uFEFF'

const optionsOfStyle = ({ quote, semicolon, indent }: Style): FormatConfig => ({
  singleQuote: quote === "'",
  semi: semicolon === ';',
  useTabs: indent === '\t',
  tabWidth: indent === '\t' ? 2 : indent.length,
})

/** Undefined if the formatter cannot read the text, as with Flow. */
async function formatted(path: string, text: string, options: FormatConfig, style: Style): Promise<string | undefined> {
  const bom = text.startsWith(BOM) ? BOM : ''
  const { code, errors } = await format(path, text.slice(bom.length), {
    printWidth: 80,
    ...options,
    endOfLine: style.eol === '\r\n' ? 'crlf' : 'lf',
    // What is inside css`` or html`` is the app's data.
    embeddedLanguageFormatting: 'off',
  }).catch((error: unknown) => ({ code: '', errors: [error] }))
  return errors.length === 0 ? bom + code : undefined
}

/**
 * Formats new files, and those that a step asked for. Any other file is formatted only if Prettier would have left
 * its original alone: then only edited lines can change, and a build that lints with Prettier still passes.
 */
export async function formatFiles(
  before: Project,
  after: Project,
  lineages: ReadonlyMap<string, Lineage>,
  foldersAbove: readonly string[],
): Promise<FileChange[]> {
  if (lineages.size === 0) return []
  const prettier = readPrettierConfig(before, foldersAbove)

  async function formatFile(path: string, { origin, format: isAsked }: Lineage): Promise<FileChange[]> {
    const text = after.text(path)
    if (text === undefined || !isScriptPath(path) || text === before.text(path)) return []
    const original = origin === undefined ? undefined : before.source(origin)
    const style = original?.style ?? before.style
    const optionsFor = (file: string): FormatConfig => ({
      ...prettier.defaults,
      ...(prettier.optionsFor?.(file) ?? optionsOfStyle(style)),
    })
    if (origin !== undefined && !isAsked) {
      if (!original || !prettier.optionsFor) return []
      if ((await formatted(origin, original.text, optionsFor(origin), style)) !== original.text) return []
    }
    const result = await formatted(path, text, optionsFor(path), style)
    return result === undefined || result === text ? [] : [{ path, text: result }]
  }

  return (await Promise.all([...lineages].map(([path, lineage]) => formatFile(path, lineage)))).flat()
}

import { createRequire } from 'node:module'
import { format, type FormatConfig } from 'oxfmt'
import { isTypeScriptPath } from '../source/language.js'
import type { Style } from '../source/style.js'

interface Prettier2 {
  format(text: string, options: object): string
}

const BOM = '\uFEFF'
const load = createRequire(import.meta.url)

/** Prettier 3, which oxfmt follows, lays out nested conditionals and more in ways that Prettier 2 rejects. */
function printAsPrettier2(path: string, text: string, options: FormatConfig): string {
  const parser = isTypeScriptPath(path) ? 'typescript' : 'babel'
  const prettier = load('prettier2/standalone.js') as Prettier2
  return prettier.format(text, { ...options, filepath: path, parser, plugins: [load(`prettier2/parser-${parser}.js`)] })
}

async function printAsPrettier3(path: string, text: string, options: FormatConfig): Promise<string | undefined> {
  const { code, errors } = await format(path, text, options)
  return errors.length === 0 ? code : undefined
}

/** The text as that major of Prettier prints it. Undefined if it cannot be read, as with Flow. */
export async function print(
  path: string,
  text: string,
  { options, eol, major }: { options: FormatConfig; eol: Style['eol']; major?: number },
): Promise<string | undefined> {
  const bom = text.startsWith(BOM) ? BOM : ''
  const printer = major !== undefined && major < 3 ? printAsPrettier2 : printAsPrettier3
  try {
    const code = await printer(path, text.slice(bom.length), {
      printWidth: 80,
      ...options,
      endOfLine: eol === '\r\n' ? 'crlf' : 'lf',
      // What is inside css`` or html`` is the app's data.
      embeddedLanguageFormatting: 'off',
    })
    return code === undefined ? undefined : bom + code
  } catch {
    return undefined
  }
}

import { setImmediate } from 'node:timers/promises'
import type { FormatConfig } from 'oxfmt'
import { hasMarker, LINT_OFF } from '../project/helper-marks.js'
import type { FileChange, Project } from '../project/model.js'
import { isScriptPath } from '../project/paths.js'
import type { Lineage } from '../run/lineage.js'
import type { Style } from '../source/style.js'
import { formatEditedLines, isMostlyNew } from './edited-lines.js'
import { readLintConfig } from './eslint-config.js'
import { configFolders } from './folders.js'
import { arrangeImports } from './imports/index.js'
import { lintOrders } from './imports/lint-orders.js'
import type { Order } from './imports/order.js'
import { pluginOrders } from './imports/plugin-orders.js'
import { readPrettierConfig } from './prettier-config.js'
import { print } from './printers.js'

const optionsOfStyle = ({ quote, semicolon, indent }: Style): FormatConfig => ({
  singleQuote: quote === "'",
  semi: semicolon === ';',
  useTabs: indent === '\t',
  tabWidth: indent === '\t' ? 2 : indent.length,
})

const isWhole = (habits: Partial<Style> = {}): habits is Style => Object.keys(habits).length === 4

/** The last step of a run: makes each file that it wrote pass the app's linter and formatter, as far as it did before. */
export async function formatFiles(
  before: Project,
  after: Project,
  lineages: ReadonlyMap<string, Lineage>,
  foldersAbove: readonly string[],
): Promise<FileChange[]> {
  if (lineages.size === 0) return []
  const folders = configFolders(before, foldersAbove)
  const lintFor = readLintConfig(folders)
  const prettier = readPrettierConfig(folders, lintFor)
  const ofPlugins = pluginOrders(prettier.sorting)
  const ordersFor = (path: string): Order[] => [...ofPlugins, ...lintOrders(lintFor(path))]

  /** Only edited lines change: a file of the app is formatted whole only if Prettier would have left its original alone. */
  async function formatted(path: string, text: string, { origin, format: isAsked }: Lineage): Promise<string> {
    const original = origin === undefined ? undefined : before.source(origin)
    const habits = original?.habits
    const style = isWhole(habits) ? habits : { ...before.style, ...habits }
    const printed = (file: string, code: string): Promise<string | undefined> => {
      const options = { ...prettier.defaults, ...(prettier.optionsFor(file) ?? optionsOfStyle(style)) }
      return print(file, code, { options, eol: style.eol, major: prettier.major })
    }
    if (origin === undefined) return (await printed(path, text)) ?? text
    if (!original) return text
    const isUsed = prettier.major !== undefined || prettier.optionsFor(origin) !== undefined
    const isNew = path !== origin && isMostlyNew(original.text, text)
    if (isUsed && (await printed(origin, original.text)) === original.text) return (await printed(path, text)) ?? text
    // An edit to a file that shows no habit has to guess.
    const { quote = style.quote, semicolon = style.semicolon, indent = style.indent } = after.source(path)?.habits ?? {}
    const isMisguessed =
      quote !== style.quote || semicolon !== style.semicolon || (!habits?.indent && indent !== style.indent)
    const whole = isAsked || isNew || isMisguessed ? await printed(path, text) : undefined
    if (whole === undefined) return text
    // Part of a change can differ in meaning from all of it, as with a bracket that is closed further down.
    const partial = formatEditedLines(original.text, text, whole)
    if ((await printed(path, partial)) === whole) return partial
    return isAsked || isNew ? whole : text
  }

  async function finish(path: string, lineage: Lineage): Promise<FileChange[]> {
    const text = after.text(path)
    if (text === undefined || !isScriptPath(path) || text === before.text(path)) return []
    const { origin } = lineage
    const arranged = arrangeImports(
      { project: after, path },
      origin === undefined ? undefined : { project: before, path: origin },
      ordersFor,
    )
    const isExempt = origin === undefined && hasMarker(text) && lintFor(path).hasHouseStyle
    const result = await formatted(path, (isExempt ? LINT_OFF + before.style.eol : '') + arranged, lineage)
    return result === text ? [] : [{ path, text: result }]
  }

  const results: Promise<FileChange[]>[] = []
  for (const [path, lineage] of lineages) {
    const result = finish(path, lineage)
    // A failure is thrown below. Until then it must not count as unhandled.
    result.catch(() => undefined)
    results.push(result)
    // The printer has threads of its own, which get their next text only between two turns of the event loop.
    await setImmediate()
  }
  return (await Promise.all(results)).flat()
}

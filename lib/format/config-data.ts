import { dataOf, type Data as Constants } from '../analysis/constants.js'
import { exportedValue } from '../analysis/exports.js'
import { FILE_VALUES } from '../analysis/file-values.js'
import { NO_OTHER_FILES } from '../analysis/modules.js'
import type { Value } from '../analysis/value.js'
import type { Values } from '../analysis/values.js'
import { originOf } from '../source/imported.js'
import { onDemand } from '../source/on-demand.js'
import { SourceFile } from '../source/source-file.js'

const yamlPackage = onDemand<typeof import('yaml')>('yaml')

export type Data = Record<string, unknown>

export const isData = (value: unknown): value is Data =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const stringsIn = (value: unknown): string[] => [value].flat().filter((item) => typeof item === 'string')

/** What to make of an expression that is no literal. */
type Guess = (values: Values, value: Value) => Constants

/** `defineConfig(a, b)` and `compat.extends(a, b)` stand for their arguments, and an import for its module's name. */
const guessLayers: Guess = (values, { file, node: outer }) => {
  const node = file.resolve(outer)
  if (node.type !== 'CallExpression') return originOf(file, node)?.source
  const layers = node.arguments.map((item) => (item.type === 'SpreadElement' ? item.argument : item))
  return layers.map((layer) => dataOf(values, { file, node: layer }, (inner) => guessLayers(values, inner)))
}

/** Parts that only running the code could tell are undefined, unless `guess` tells. */
function exportedData(path: string, text: string, guess?: Guess): unknown {
  const file = new SourceFile(path, text)
  const main = exportedValue({ ...NO_OTHER_FILES, source: () => file }, path, 'default')
  return main && dataOf(FILE_VALUES, main, (value) => guess?.(FILE_VALUES, value))
}

function parseByFormat(name: string, text: string, guess?: Guess): unknown {
  if (/\.[cm]?[jt]s$/.test(name)) return exportedData(name, text, guess)
  // JSON with comments or trailing commas, and JSON5, are JavaScript expressions.
  if (/^\s*(\{|\/[/*])/.test(text)) return exportedData('data.js', `export default ${text}`)
  // The top-level pairs of a TOML file are YAML but for the `=`.
  const yaml = name.endsWith('.toml') ? text.split(/^\[/m)[0]!.replace(/^(\w+)\s*=/gm, '$1: ') : text
  return yamlPackage().parse(yaml, { logLevel: 'error' })
}

function parseOrNothing(name: string, text: string | undefined, guess?: Guess): unknown {
  try {
    return text === undefined ? undefined : parseByFormat(name, text.replace(/^\uFEFF/, ''), guess)
  } catch {
    return undefined
  }
}

/** The settings in a config file of any usual format, read without running it. Undefined if that fails. */
export function parseConfigData(name: string, text: string | undefined): Data | undefined {
  return [parseOrNothing(name, text)].find(isData)
}

/** An ESLint config of either kind, as nested lists of objects and names of shared configs. */
export const parseLintData = (name: string, text: string | undefined): unknown =>
  parseOrNothing(name, text, guessLayers)

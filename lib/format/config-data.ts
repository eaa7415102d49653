import type * as t from '@babel/types'
import { originOf } from '../source/imported.js'
import { findExport } from '../source/module-exports.js'
import { onDemand } from '../source/on-demand.js'
import { SourceFile } from '../source/source-file.js'
import { keyName, stringValue } from '../source/tree.js'

const yamlPackage = onDemand<typeof import('yaml')>('yaml')

export type Data = Record<string, unknown>

export const isData = (value: unknown): value is Data =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

export const stringsIn = (value: unknown): string[] => [value].flat().filter((item) => typeof item === 'string')

/** What to make of an expression that is no literal. */
type Guess = (file: SourceFile, node: t.Node) => unknown

/** The value of a literal. Parts that only running the code could tell are undefined, unless `guess` tells. */
function literalValue(file: SourceFile, expression: t.Node, guess?: Guess): unknown {
  const node = file.resolve(expression)
  const valueOf = (part: t.Node): unknown => literalValue(file, part, guess)
  if (node.type === 'NumericLiteral' || node.type === 'BooleanLiteral') return node.value
  if (node.type === 'ArrayExpression') {
    return node.elements.flatMap((item) =>
      item?.type === 'SpreadElement' ? valueOf(item.argument) : [item && valueOf(item)],
    )
  }
  if (node.type !== 'ObjectExpression') return stringValue(node) ?? guess?.(file, node)
  const data: Data = {}
  for (const property of node.properties) {
    const key = keyName(property)
    if (property.type === 'SpreadElement') Object.assign(data, [valueOf(property.argument)].find(isData))
    else if (property.type === 'ObjectProperty' && key) data[key] = valueOf(property.value)
  }
  return data
}

/** `defineConfig(a, b)` and `compat.extends(a, b)` stand for their arguments, and an import for its module's name. */
const guessLayers: Guess = (file, node) =>
  node.type === 'CallExpression'
    ? node.arguments.map((item) =>
        literalValue(file, item.type === 'SpreadElement' ? item.argument : item, guessLayers),
      )
    : originOf(file, node)?.source

function exportedValue(path: string, text: string, guess?: Guess): unknown {
  const file = new SourceFile(path, text)
  const assignment = file.nodes('AssignmentExpression').findLast(({ left }) => file.textOf(left) === 'module.exports')
  const value = findExport(file, 'default')?.value ?? assignment?.right
  return value && literalValue(file, value, guess)
}

function parseByFormat(name: string, text: string, guess?: Guess): unknown {
  if (/\.[cm]?[jt]s$/.test(name)) return exportedValue(name, text, guess)
  // JSON with comments or trailing commas, and JSON5, are JavaScript expressions.
  if (/^\s*(\{|\/[/*])/.test(text)) return exportedValue('data.js', `export default ${text}`)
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

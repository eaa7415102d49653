import type * as t from '@babel/types'
import { parse as parseYaml } from 'yaml'
import { findExport } from '../source/module-exports.js'
import { SourceFile } from '../source/source-file.js'
import { keyName, stringValue } from '../source/tree.js'

export type Data = Record<string, unknown>

export const isData = (value: unknown): value is Data =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** The value of a literal. Parts that only running the code could tell are undefined. */
function literalValue(file: SourceFile, expression: t.Node): unknown {
  const node = file.resolve(expression)
  if (node.type === 'NumericLiteral' || node.type === 'BooleanLiteral') return node.value
  if (node.type === 'ArrayExpression') return node.elements.map((item) => item && literalValue(file, item))
  if (node.type !== 'ObjectExpression') return stringValue(node)
  const data: Data = {}
  for (const property of node.properties) {
    const key = keyName(property)
    if (property.type === 'SpreadElement') Object.assign(data, literalValue(file, property.argument))
    else if (property.type === 'ObjectProperty' && key) data[key] = literalValue(file, property.value)
  }
  return data
}

function exportedValue(path: string, text: string): unknown {
  const file = new SourceFile(path, text)
  const assignment = file.nodes('AssignmentExpression').findLast(({ left }) => file.textOf(left) === 'module.exports')
  const value = findExport(file, 'default')?.value ?? assignment?.right
  return value && literalValue(file, value)
}

function parseByFormat(name: string, text: string): unknown {
  if (/\.[cm]?[jt]s$/.test(name)) return exportedValue(name, text)
  // JSON with comments or trailing commas, and JSON5, are JavaScript expressions.
  if (/^\s*(\{|\/[/*])/.test(text)) return exportedValue('data.js', `export default ${text}`)
  // The top-level pairs of a TOML file are YAML but for the `=`.
  const yaml = name.endsWith('.toml') ? text.split(/^\[/m)[0]!.replace(/^(\w+)\s*=/gm, '$1: ') : text
  return parseYaml(yaml, { logLevel: 'error' })
}

/** The settings in a config file of any usual format, read without running it. Undefined if that fails. */
export function parseConfigData(name: string, text: string | undefined): Data | undefined {
  if (text === undefined) return undefined
  try {
    const value = parseByFormat(name, text.replace(/^\uFEFF/, ''))
    return isData(value) ? value : undefined
  } catch {
    return undefined
  }
}

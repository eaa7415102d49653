import type { ImportEdits } from '../../../lib/source/import-edits.js'
import { defaultComponent, findExport } from '../../../lib/source/module-exports.js'
import { capitalise, freeName, propertyKey } from '../../../lib/source/names.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { insertAfter } from '../../../lib/source/statements.js'
import type { Style } from '../../../lib/source/style.js'
import { contains } from '../../../lib/source/tree.js'
import { withComments } from '../../shared/edits/prune.js'
import type { Rewrite } from '../../shared/helpers/rewrite.js'
import type { Field } from './fields.js'
import { neededNamesOf, type Code, type NeededName } from './portable.js'

type Printer = (code: Code) => string

function printObject(fields: Field[], depth: number, print: Printer, style: Style, indent: string): string {
  const rank = (key: string): number => (key === 'other' ? 1 : -1 - ['description', 'title'].indexOf(key))
  const keys = [...new Set(fields.map(({ path }) => path[depth]!))].sort((a, b) => rank(a) - rank(b))
  const inner = indent + style.indent
  const block = (open: string, items: string[], close: string, outer: string, isForced = false): string => {
    const line = items.join(', ')
    const pad = open === '{' ? ' ' : ''
    if (!isForced && line.length + outer.length < 60 && !line.includes('\n')) return open + pad + line + pad + close
    return `${open}\n${items.map((item) => `${outer}${style.indent}${item},\n`).join('')}${outer}${close}`
  }
  const entries = keys.map((key) => {
    const own = fields.filter(({ path }) => path[depth] === key)
    const values = own.map(({ code }) => print(code))
    const isLeaf = own[0]!.path.length === depth + 1
    // A lone icon with attributes is read as a list too.
    const isList = own.length > 1 || (own[0]!.isItem && values[0]!.startsWith('{'))
    const value = !isLeaf
      ? printObject(own.with(0, { ...own[0]!, comments: [] }), depth + 1, print, style, inner)
      : isList
        ? block('[', values, ']', inner)
        : values[0]!
    // A comment on the first tag of a group, such as "Open Graph", heads the group.
    const notes = isLeaf ? own.flatMap((field) => field.comments ?? []) : (own[0]!.comments ?? [])
    return [...notes, value === key ? key : `${propertyKey(key, style)}: ${value}`].join(`\n${inner}`)
  })
  const isOff = fields.every(({ code }) => code[0] === 'null')
  return block('{', entries, '}', indent, depth === 1 && !isOff)
}

function printerFor(imports: ImportEdits): Printer {
  const nameOf = (need: NeededName): string => {
    if (need.kind === 'import') return imports.add(need.source, need.name, { local: need.local, isPackage: false })
    return need.kind === 'prop' ? need.local : need.binding.name
  }
  return (code) => code.map((part) => (typeof part === 'string' ? part : nameOf(part))).join('')
}

export const readsProps = (fields: Field[]): boolean =>
  fields.some(({ code }) => neededNamesOf(code).some(({ kind }) => kind === 'prop'))

/** The local name of the export: its own, unless the file uses that for something else. */
export function localName(file: SourceFile, name: string): string {
  const existing = findExport(file, name)
  if (existing?.value.type === 'Identifier') return existing.value.name
  const isTaken = (candidate: string): boolean => !!file.topLevelBinding(candidate)
  return freeName([name, `page${capitalise(name)}`], isTaken)
}

function printExport({ file, imports }: Rewrite, name: string, fields: Field[]): string {
  const { style } = file
  const print = printerFor(imports)
  const type = file.isTypeScript ? `: ${imports.add('next', capitalise(name), { isType: true })}` : ''
  if (readsProps(fields)) {
    const props = fields.flatMap(({ code }) => neededNamesOf(code)).filter((need) => need.kind === 'prop')
    const patterns = [...new Set(props.flatMap(({ pattern }) => pattern ?? []))]
    const param = patterns.length > 0 ? `{ ${patterns.join(', ')} }` : props[0]!.local
    const object = printObject(fields, 1, print, style, style.indent)
    return `export function generateMetadata(${param})${type} {\n${style.indent}return ${object}${style.semicolon}\n}`
  }
  const local = localName(file, name)
  const declaration = `const ${local}${type} = ${printObject(fields, 1, print, style, '')}${style.semicolon}`
  const off = fields.filter(({ code }) => code[0] === 'null').map(({ path }) => `the ${path[1]}`)
  const note = off.length > 0 ? `// This page renders ${off.join(' and ')}, so the layout must not.\n` : ''
  return (
    note +
    (local === name ? `export ${declaration}` : `${declaration}\nexport { ${local} as ${name} }${style.semicolon}`)
  )
}

/** Writes `metadata` and `viewport` above the component, or below the constants that they read. */
export function writeExports(rewrite: Rewrite, fields: Field[]): void {
  const { file, edits } = rewrite
  const exports = ['metadata', 'viewport'].flatMap((name) => {
    const own = fields.filter(({ path }) => path[0] === name)
    return own.length > 0 ? [printExport(rewrite, name, own)] : []
  })
  if (exports.length === 0) return
  const { body } = file.program
  const component = defaultComponent(file) ?? findExport(file, 'default')?.statement
  const anchor = body.find((statement) => component && contains(statement, component))
  const constants = fields.flatMap(({ code }) => neededNamesOf(code)).filter((need) => need.kind === 'constant')
  const isEarly =
    anchor && anchor !== body[0] && constants.every(({ binding }) => binding.declaration.start! < anchor.start!)
  if (isEarly) edits.insert(withComments(file, anchor).start, `${exports.join('\n\n')}\n\n`)
  else insertAfter(edits, body.at(-1)!, ['', exports.join('\n\n')])
}

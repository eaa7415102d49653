// Other ways to write the same file.
import type { Node } from '@babel/types'
import type { Binding } from '../../lib/source/bindings.js'
import { Edits } from '../../lib/source/edits.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { parentOf } from '../../lib/source/tree.js'

export type Restyle = (file: SourceFile) => string
/** A whole number below the bound. */
export type Pick = (bound: number) => number

function edited(file: SourceFile, edit: (edits: Edits) => void) {
  const edits = new Edits(file)
  edit(edits)
  return edits.toString()
}

const nodesOf = (file: SourceFile, types: string): Node[] =>
  types.split(/\s+/).flatMap((type) => file.nodes(type as Node['type']))

const isInText = (file: SourceFile, offset: number) =>
  file.nodes('TemplateElement').some(({ start, end }) => start! < offset && offset <= end!)

const withQuote =
  (quote: string): Restyle =>
  (file) =>
    edited(file, (edits) => {
      for (const node of nodesOf(file, 'StringLiteral DirectiveLiteral')) {
        const inner = file.textOf(node).slice(1, -1)
        if (parentOf(node)!.type !== 'JSXAttribute' && !/['"]/.test(inner)) edits.replace(node, quote + inner + quote)
      }
    })

const SIMPLE_STATEMENTS = `Directive ImportDeclaration VariableDeclaration ExpressionStatement ReturnStatement
  ThrowStatement BreakStatement ContinueStatement TSTypeAliasDeclaration ExportAllDeclaration`

function endedStatements(file: SourceFile) {
  const isBlockLike = (node: Node | null | undefined) => !!node && node.type.endsWith('Declaration')
  return [
    ...nodesOf(file, SIMPLE_STATEMENTS).filter((node) => {
      const parent = parentOf(node)!
      return !parent.type.startsWith('For') || ('body' in parent && parent.body === node)
    }),
    ...[...file.nodes('ExportNamedDeclaration'), ...file.nodes('ExportDefaultDeclaration')].filter(
      ({ declaration }) => !isBlockLike(declaration),
    ),
  ].filter(({ end }) => /^[ \t]*(\/\/.*)?\r?\n(?!\s*[;([`<])/.test(file.text.slice(end!)))
}

const withSemicolon =
  (semicolon: string): Restyle =>
  (file) =>
    edited(file, (edits) => {
      for (const { end } of endedStatements(file)) {
        const last = file.text[end! - 1]
        edits.replace({ start: end! - 1, end }, (last === ';' ? '' : last) + semicolon)
      }
    })

/** Each changes nothing in a file that is written so already. */
export const HABITS: Record<string, Restyle> = {
  'double quotes': withQuote('"'),
  'single quotes': withQuote("'"),
  semicolons: withSemicolon(';'),
  'no semicolons': withSemicolon(''),
  tabs: (file) =>
    file.text.replace(/^[ \t]+/gm, (indent, offset) =>
      isInText(file, offset) ? indent : indent.replaceAll('  ', '\t'),
    ),
  CRLF: ({ text }) => text.replace(/\r?\n/g, '\r\n'),
}

export const withByteOrderMark: Restyle = ({ text }) => (/^(#!|\uFEFF)/.test(text) ? text : `\uFEFF${text}`)

function canBeRenamed({ kind, declaration, identifier, name }: Binding) {
  const statement =
    kind === 'param' ? undefined : declaration.type === 'VariableDeclarator' ? parentOf(declaration)! : declaration
  const isExported = statement && parentOf(statement)!.type === 'ExportNamedDeclaration'
  // React goes by the name of a hook or a component, and new files are named after them.
  return !isExported && !/^(use)?[A-Z]/.test(name) && parentOf(identifier)!.type !== 'TSParameterProperty'
}

function rename(edits: Edits, { identifier, references, name }: Binding, to: string) {
  for (const node of [identifier, ...references]) {
    const parent = parentOf(node)!
    const holder = parent.type === 'AssignmentPattern' && parent.left === node ? parentOf(parent)! : parent
    const isAlone = edits.file.textOf(parent).replace(/^type /, '') === name
    let text = to
    if (holder.type === 'ObjectProperty' && holder.shorthand) text = `${name}: ${to}`
    else if (parent.type === 'ImportSpecifier' && isAlone) text = `${name} as ${to}`
    else if (parent.type === 'ExportSpecifier' && isAlone) text = `${to} as ${name}`
    edits.replace({ start: node.start, end: node.start! + name.length }, text)
  }
}

/** Gives about half of the variables one of the `names` that the file does not use, or else a new name. */
export const withRenamedVariables =
  (pick: Pick, names: string[]): Restyle =>
  (file) =>
    edited(file, (edits) => {
      const taken = new Set([...file.bindings, ...file.referencesIn()].map(({ name }) => name))
      file.bindings
        .filter((binding) => binding.name !== 'this' && canBeRenamed(binding))
        .forEach((binding, index) => {
          if (pick(2) === 0) return
          const free = names.filter((name) => !taken.has(name))
          const name = free.length > 0 ? free[pick(free.length)] : `name${index}`
          taken.add(name)
          rename(edits, binding, name)
        })
    })

const COMMENTED = `${SIMPLE_STATEMENTS} ExportNamedDeclaration ExportDefaultDeclaration FunctionDeclaration IfStatement
  TryStatement ClassMethod`

export const ADDED_COMMENT = /note \d+ in [^ ]+ ends/g

/** Puts a comment above, before or after about a third of the statements. */
export const withComments =
  (pick: Pick): Restyle =>
  (file) =>
    edited(file, (edits) => {
      const ends = new Set<number>()
      nodesOf(file, COMMENTED).forEach((node, index) => {
        const parent = parentOf(node)!
        if (pick(3) > 0 || parent.type.startsWith('Export')) return
        const note = `note ${index} in ${encodeURIComponent(file.path)} ends`
        const startsLine = file.text.slice(file.lineStart(node.start!), node.start!).trim() === ''
        const rest = /^,?(?=\r?\n)/.exec(file.text.slice(node.end!))?.[0]
        const lineBreak = `\n${file.indentOf(node)}`
        if (rest !== undefined && pick(3) === 0 && !ends.has(node.end!)) {
          ends.add(node.end!)
          edits.insert(node.end! + rest.length, ` // ${note}`)
        } else edits.insert(node.start!, startsLine ? `// ${note}${lineBreak}` : `/* ${note} */ `)
      })
    })

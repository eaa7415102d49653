import type * as t from '@babel/types'
import { Edits } from '../../source/edits.js'
import type { SourceFile } from '../../source/source-file.js'
import { rewriteBlocks, type Entry } from './blocks.js'
import type { Member, Order } from './order.js'

const isMember = (node: t.Node): node is Member => node.type === 'ImportSpecifier' || node.type === 'ExportSpecifier'

/** Sorts the names between braces. A list with comments in it is left alone. */
export function sortMembers(file: SourceFile, { compareImported, compareExported }: Order): string {
  const edits = new Edits(file)
  for (const node of [...file.nodes('ImportDeclaration'), ...file.nodes('ExportNamedDeclaration')]) {
    const compare = node.type === 'ImportDeclaration' ? compareImported : compareExported
    if (!compare || file.commentsIn(node).length > 0) continue
    const members = [...node.specifiers].filter(isMember)
    members.toSorted(compare).forEach((member, index) => edits.replace(members[index]!, file.textOf(member)))
  }
  return edits.toString()
}

/** Undefined if one statement cannot say what the two do. */
function merged(file: SourceFile, first: Entry, second: Entry, inlinesTypes: boolean): Entry | undefined {
  const nodes = [first.node, second.node]
  const specifiers = nodes.flatMap((node) => node.specifiers)
  const defaults = specifiers.filter(({ type }) => type === 'ImportDefaultSpecifier')
  const isPlain = (node: t.ImportDeclaration): boolean =>
    node.specifiers.length > 0 && !node.attributes?.length && file.commentsIn(node).length === 0
  const types = nodes.filter(({ importKind }) => importKind === 'type')
  const isType = types.length === nodes.length
  if (!nodes.every(isPlain) || second.text !== file.textOf(second.node)) return undefined
  if (defaults.length > 1 || (types.length === 1 && !inlinesTypes)) return undefined
  if (!types.every((node) => node.specifiers.every(isMember))) return undefined
  if (specifiers.some(({ type }) => type === 'ImportNamespaceSpecifier')) return undefined

  const names = nodes.flatMap((node) => {
    const mark = types.includes(node) && !isType ? 'type ' : ''
    return node.specifiers.filter(isMember).map((member) => mark + file.textOf(member))
  })
  const clause = [...defaults.map((specifier) => file.textOf(specifier)), `{ ${names.join(', ')} }`].join(', ')
  const tail = file.textOf({ start: first.node.source.start, end: first.node.end })
  const statement = `import ${isType ? 'type ' : ''}${clause} from ${tail}`
  return { ...first, text: first.text.replace(file.textOf(first.node), () => statement) }
}

/** Joins two imports of one module in each block, if `mayMerge` allows it for the module. */
export function mergeOnePair(file: SourceFile, mayMerge: (source: string) => boolean, inlinesTypes: boolean): string {
  return rewriteBlocks(file, ({ entries }) => {
    for (const [index, first] of entries.entries()) {
      for (const second of entries.slice(index + 1)) {
        const both =
          first.source === second.source && mayMerge(first.source) && merged(file, first, second, inlinesTypes)
        if (both) return entries.with(index, both).filter((entry) => entry !== second)
      }
    }
    return entries
  })
}

import type * as t from '@babel/types'
import { NO_OTHER_FILES, type Modules } from '../../../lib/analysis/modules.js'
import { valueAt } from '../../../lib/analysis/value.js'
import type { Part } from '../../../lib/source/edits.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { quoted, templateText } from '../../../lib/source/style.js'
import { keyName, propertyValue, stringValue, unwrap } from '../../../lib/source/tree.js'
import { commentsOutside, inlineComments } from './inline-comments.js'
import { declaredType } from '../next/declared-types.js'
import { writtenTypeOf } from '../next/field-types.js'
import { FILE_VALUES } from '../../../lib/analysis/file-values.js'
import { isNumber, isString } from '../next/value-types.js'

function literalText(node: t.Node): string | undefined {
  const inner = unwrap(node)
  return inner.type === 'NumericLiteral' || inner.type === 'BooleanLiteral' ? String(inner.value) : stringValue(inner)
}

function entriesOf(object: t.Node | undefined): Map<string, t.Node> | undefined {
  const inner = object && unwrap(object)
  if (!inner) return new Map()
  if (inner.type !== 'ObjectExpression') return undefined
  const entries = inner.properties.map(
    (item) => [keyName(item), item.type === 'ObjectProperty' ? item.value : undefined] as const,
  )
  return entries.every(([key, value]) => key !== undefined && value)
    ? new Map(entries as [string, t.Node][])
    : undefined
}

/** Text, or an expression for a hole of the template. */
type Piece = string | Part[]

function paramPiece(modules: Modules, file: SourceFile, value: t.Node | undefined): Piece | undefined {
  const text = value && literalText(value)
  if (!value || text !== undefined) return text ? encodeURIComponent(text) : undefined
  const type = writtenTypeOf(modules, { file, node: value })?.node.type
  if (type === 'TSNumberKeyword' || isNumber(FILE_VALUES, valueAt(file, value))) return [value]
  return type === 'TSStringKeyword' || isString(FILE_VALUES, valueAt(file, value))
    ? ['encodeURIComponent(', value, ')']
    : undefined
}

function searchPiece(file: SourceFile, key: string, value: t.Node): Piece[] | undefined {
  const text = literalText(value)
  if (text !== undefined) return [new URLSearchParams([[key, text]]).toString()]
  // Any other value may be missing, repeated or hold a space, and each of those has its own spelling.
  return isNumber(FILE_VALUES, valueAt(file, value)) && declaredType(file, value)
    ? [new URLSearchParams([[key, '']]).toString(), [value]]
    : undefined
}

/** `{ pathname: '/books/[id]', query: { id: 7, tab: 'a' } }` as the string that it stands for, if it can be written out. */
export function urlObjectAsString(
  file: SourceFile,
  object: t.ObjectExpression,
  pattern?: string,
  modules = NO_OTHER_FILES,
): Part[] | undefined {
  const fields = entriesOf(object)
  const pathname = pattern ?? stringValue(fields?.get('pathname'))
  const query = entriesOf(propertyValue(object, 'query'))
  const hash = fields?.has('hash') ? stringValue(fields.get('hash')) : ''
  const hasOnlyKnownFields = fields && [...fields.keys()].every((key) => /^(pathname|query|hash)$/.test(key))
  if (!hasOnlyKnownFields || !pathname?.startsWith('/') || /[?#]|\[\.\.\./.test(pathname)) return undefined
  if (!query || hash === undefined) return undefined

  const pieces: (Piece | undefined)[] = pathname.split(/\[([^\]/]+)\]/).map((part, position) => {
    if (position % 2 === 0) return part
    const value = query.get(part)
    query.delete(part)
    return paramPiece(modules, file, value)
  })
  for (const [position, [key, value]] of [...query].entries()) {
    pieces.push(position === 0 ? '?' : '&', ...(searchPiece(file, key, value) ?? [undefined]))
  }
  pieces.push(hash && !hash.startsWith('#') ? `#${hash}` : hash)

  if (!pieces.every((piece) => piece !== undefined)) return undefined
  const holes = pieces.flat().filter((part) => typeof part !== 'string')
  const comments = commentsOutside(file, object, holes).map((comment) => inlineComments([comment]))
  if (holes.length === 0) return [...comments, quoted(pieces.join(''), file.style)]
  return [
    ...comments,
    '`',
    ...pieces.flatMap((piece) => (typeof piece === 'string' ? [templateText(piece)] : ['${', ...piece, '}'])),
    '`',
  ]
}

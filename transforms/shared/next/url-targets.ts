import type * as t from '@babel/types'
import type { Route } from '../../../lib/project/model.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { propertyValue, stringValue } from '../../../lib/source/tree.js'

/** What is known of a URL: its text up to the first part that is computed. */
export interface Target {
  start: string
  isWhole: boolean
}

export const ANY_TARGET: Target = { start: '/', isWhole: false }

export function targetOf(file: SourceFile, node: t.Node): Target {
  const value = file.resolve(node)
  const text = stringValue(value)
  if (text !== undefined) return { start: text, isWhole: true }
  if (value.type === 'TemplateLiteral') return { start: value.quasis[0]!.value.cooked ?? '', isWhole: false }
  if (value.type === 'BinaryExpression') return { ...targetOf(file, value.left), isWhole: false }
  const pathname = value.type === 'ObjectExpression' ? propertyValue(value, 'pathname') : undefined
  return pathname ? targetOf(file, pathname) : { start: '', isWhole: false }
}

/** The App Router takes it for a page: it calls it to prefetch it, and twice to go there. */
export const isApiUrl = (file: SourceFile, url: t.Node): boolean => targetOf(file, url).start.startsWith('/api/')

/** Whether the URL may be one of the route's. `:name` stands for any segment, as in `next.config`. */
export function mayLeadTo({ start, isWhole }: Target, { pattern }: Pick<Route, 'pattern'>): boolean {
  if (start !== '' && !start.startsWith('/')) return false
  const [path = ''] = start.split(/[?#]/)
  const wildcard = path.search(/:\w+[*+(]/)
  const isEnded = wildcard < 0 && (isWhole || path !== start)
  const segments = (wildcard < 0 ? path : path.slice(0, wildcard)).split('/').slice(1)
  const known = (isEnded ? segments : segments.slice(0, -1)).filter(Boolean)
  const parts = pattern.split('/').filter(Boolean)
  for (const [position, segment] of known.entries()) {
    const part = parts[position]
    if (part?.includes('[...')) return true
    if (part === undefined || (part !== segment && !part.startsWith('[') && !segment.startsWith(':'))) return false
  }
  return !isEnded || parts.slice(known.length).every((part) => part.startsWith('[['))
}

import type * as t from '@babel/types'
import { isPinned, type Entry } from './blocks.js'

export type Member = t.ImportSpecifier | t.ExportSpecifier

/** The order that one lint rule or Prettier plugin demands. */
export interface Order {
  sort?(entries: Entry[], isAppModule: (source: string) => boolean): Entry[]
  compareImported?(a: Member, b: Member): number
  compareExported?(a: Member, b: Member): number
  /** Types and values of one module share a statement. */
  inlinesTypes?: boolean
  /** The comment that turns the tool off for a file. */
  optOut?: string
}

export const byCodePoint = (a: string, b: string): number => (a < b ? -1 : Number(a > b))

/** Ignores case and accents, and puts `a2` before `a10`. */
export const byLetterAndNumber = new Intl.Collator('en', { sensitivity: 'base', numeric: true }).compare

const nameOf = (node: t.Identifier | t.StringLiteral): string => (node.type === 'Identifier' ? node.name : node.value)

/** The name that the other side of the import or export sees. */
export const outerName = (member: Member): string =>
  nameOf(member.type === 'ImportSpecifier' ? member.imported : member.exported)

export const isTypeMember = (member: Member): boolean =>
  (member.type === 'ImportSpecifier' ? member.importKind : member.exportKind) === 'type'

/** Undefined unless the value is a valid pattern. */
export function patternOf(value: unknown, flags = ''): RegExp | undefined {
  try {
    return typeof value === 'string' ? new RegExp(value, flags) : undefined
  } catch {
    return undefined
  }
}

/** Sets the empty lines. Where `isApart` has no answer, they stay as they are. */
export function withParagraphs(entries: Entry[], isApart: (index: number) => boolean | undefined): Entry[] {
  let paragraph = 0
  return entries.map((entry, index) => {
    if (index > 0 && (isApart(index) ?? entries[index - 1]!.paragraph !== entry.paragraph)) paragraph++
    return { ...entry, paragraph }
  })
}

export function keepsPinnedOrder(entries: Entry[], sorted: Entry[]): boolean {
  const pinned = sorted.filter(isPinned)
  return entries.filter(isPinned).every(({ node }, index) => node === pinned[index]!.node)
}

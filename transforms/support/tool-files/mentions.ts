// Finds where a tool's file names a path, and how a second path can be written beside it.
import { parseTree, type Node } from 'jsonc-parser'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { parentOf } from '../../../lib/source/tree.js'

export interface Span {
  start: number
  end: number
}

/** The span is the path alone, without quotes. */
export interface Mention extends Span {
  /** The part that is written once for each path, with what goes between two. None if there is room for one path only. */
  entry?: Span & { separator: string }
  /** Whether a bare `pages` there is the folder. Elsewhere it may be any word, as in `wrangler pages deploy`. */
  takesFolders: boolean
}

const WORD = /(?:\{[^{}\s]*\}|[^\s'"`\\,;&|=:{}])+/g

/** The commands that take any number of paths. */
const TAKES_PATHS =
  /\b(eslint|prettier|stylelint|biome|oxlint|oxfmt|formatjs|lint|xo|standard|cspell|madge|depcruise)\b[^;&|]*$/

/** Each line is one rule, which starts with a pattern. */
export const isRuleList = (path: string): boolean => /(^|\/)(CODEOWNERS|\.gitattributes|[^/]*\.\w+ignore)$/.test(path)

export const isDockerfile = (path: string): boolean =>
  /(^|[/.])(Docker|Container)file(\.(?!dockerignore)[\w-]+)?$/i.test(path)

/** A search for what a text ends with reads all of it, so it gets only a part. */
const justBefore = (text: string, offset: number): string => text.slice(Math.max(0, offset - 80), offset)

function wordsIn(text: string, { start, end }: Span): Span[] {
  return [...text.slice(start, end).matchAll(WORD)].map(({ index, 0: word }) => ({
    start: start + index,
    end: start + index + word.length,
  }))
}

function asListItem(text: string, { start, end }: Span): Mention['entry'] {
  const lineBreak = /\r?\n[ \t]*$/.exec(justBefore(text, start))?.[0]
  return { start, end, separator: `,${lineBreak ?? ' '}` }
}

/** In `eslint pages "lib/**"` a path can be repeated with its quotes, and in `next lint --dir pages` with its flag. */
function inCommand(text: string, command: Span): Mention[] {
  return wordsIn(text, command).map((word) => {
    const before = text.slice(command.start, word.start)
    const [lead, flag, quote = ''] = /((?:^|\s)-[\w-]+[ =])?(\\?["'])?$/.exec(before)!
    const isRepeatable = /^\s?(--dir|--file|-d)[ =]$/.test(flag ?? '')
    const isValue = !!flag && !/^\s?(--(fix|write|check|cache|quiet)|-[wl]) $/.test(flag)
    const takesFolders = TAKES_PATHS.test(before)
    const start = word.start - (isRepeatable ? lead.trimStart().length : quote.length)
    const entry =
      takesFolders && (isRepeatable || !isValue) ? { start, end: word.end + quote.length, separator: ' ' } : undefined
    return { ...word, entry, takesFolders }
  })
}

export function mentionsInJson(text: string, isManifest: boolean): Mention[] {
  const spanOf = ({ offset, length }: Node): Span => ({ start: offset, end: offset + length })
  function visit(node: Node): Mention[] {
    if (node.type !== 'string') return node.children?.flatMap(visit) ?? []
    const { parent } = node
    const inner = { start: node.offset + 1, end: node.offset + node.length - 1 }
    if (parent?.type === 'array') return [{ ...inner, entry: asListItem(text, spanOf(node)), takesFolders: true }]
    if (parent?.children?.[0] === node)
      return [{ ...inner, entry: asListItem(text, spanOf(parent)), takesFolders: false }]
    const isScript = isManifest && parent?.parent?.parent?.children?.[0]?.value === 'scripts'
    return isScript ? inCommand(text, inner) : [{ ...inner, takesFolders: false }]
  }
  const tree = parseTree(text.replace(/^\uFEFF/, ' '))
  return tree ? visit(tree) : []
}

export function mentionsInScript(file: SourceFile): Mention[] {
  return file.nodes('StringLiteral').flatMap((node): Mention[] => {
    const parent = parentOf(node)!
    const inner = { start: node.start! + 1, end: node.end! - 1 }
    const entry = (item: typeof parent): Mention['entry'] =>
      asListItem(file.text, { start: item.start!, end: item.end! })
    if (parent.type === 'ArrayExpression') return [{ ...inner, entry: entry(node), takesFolders: true }]
    if (parent.type !== 'ObjectProperty') return []
    if (parent.key === node) return [{ ...inner, entry: entry(parent), takesFolders: false }]
    return [{ ...inner, takesFolders: false }]
  })
}

/** For YAML, TOML, shell scripts, Dockerfiles and lists of rules. */
export function mentionsInLines(path: string, text: string): Mention[] {
  const separator = /\r?\n/.exec(text)?.[0] ?? '\n'
  return [...text.matchAll(/^[^#\r\n]+/gm)].flatMap(({ index, 0: code }): Mention[] => {
    const line = { start: index, end: index + code.trimEnd().length }
    const words = wordsIn(text, line)
    const wholeLine = { entry: { ...line, separator }, takesFolders: true }
    if (isRuleList(path)) return words.slice(0, 1).map((word) => ({ ...word, ...wholeLine }))
    if (/^\s*- +(['"]?)\S+\1\s*$/.test(code) && !/[:\]]\s*$/.test(code))
      return words.slice(1).map((word) => ({ ...word, ...wholeLine }))
    return inCommand(text, line).map((mention) => {
      const item = { start: mention.start - 1, end: mention.end + 1 }
      const isItem =
        /[[,]\s*['"]$/.test(justBefore(text, mention.start)) && /^['"]\s*[,\]]/.test(text.slice(mention.end))
      return isItem ? { ...mention, entry: asListItem(text, item), takesFolders: true } : mention
    })
  })
}

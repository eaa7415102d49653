import type * as t from '@babel/types'
import { shiftLines } from '../../../lib/source/statements.js'
import { quoted, type Style } from '../../../lib/source/style.js'
import { parentOf, withWrappers } from '../../../lib/source/tree.js'
import type { Rewrite } from '../../shared/helpers/rewrite.js'
import type { Fallback } from './overrides.js'

function tagOf({ identity, text }: Fallback, style: Style): string {
  const isPlain = !/[{}<>&"'\n]|^\s|\s$/.test(text)
  const expression = `{${quoted(text, style)}}`
  if (identity === 'title') return `<title>${isPlain ? text : expression}</title>`
  return `<meta name="description" content=${isPlain ? `"${text}"` : expression} />`
}

function putInPlaceOf({ file, edits }: Rewrite, result: t.Node, head: string[]): void {
  const outer = withWrappers(result)
  const indent = file.indentOf(outer)
  edits.replace(outer, '(', ...head.map((line) => `\n${indent}${file.style.indent}${line}`), `\n${indent})`)
}

/** React keeps the state of `<Page />` when that becomes `<><Page />…</>`, so a tag that can come last does. */
function addTo({ file, edits }: Rewrite, result: t.Node, head: string[], isFirst: boolean): void {
  const { indent } = file.style
  const outer = file.indentOf(result)
  const lines = (at: string): string => head.map((line) => `\n${at}${line}`).join('')
  if (result.type === 'JSXFragment') {
    const offset = isFirst ? result.openingFragment.end! : file.endOfCodeBefore(result.closingFragment.start!)
    const isMultiline = file.textOf(result).includes('\n')
    return edits.insert(offset, isMultiline ? lines(outer + indent) : head.map((line) => line.trim()).join(''))
  }
  const hasParentheses = parentOf(result)!.type === 'ParenthesizedExpression'
  const at = hasParentheses ? outer : outer + indent
  const content = result.type === 'JSXElement' ? [result] : ['{', result, '}']
  const own = [`\n${at}${indent}`, ...content]
  const children = isFirst ? [lines(at + indent), ...own] : [...own, lines(at + indent)]
  shiftLines(edits, result, outer, at + indent)
  edits.replace(
    result,
    hasParentheses ? '<>' : `(\n${at}<>`,
    ...children,
    `\n${at}</>`,
    hasParentheses ? '' : `\n${outer})`,
  )
}

/** Adds each in a `<Head>`, which becomes plain tags later unless another may replace it. */
export function writeFallbacks(rewrite: Rewrite, fallbacks: Fallback[], removed: Set<t.Node>): void {
  const { style } = rewrite.file
  const isFirst = fallbacks.some((fallback) => fallback.isFirst)
  for (const result of new Set(fallbacks.flatMap(({ results }) => results))) {
    const name = rewrite.imports.add('next/head', 'default', { local: 'Head' })
    const tags = fallbacks
      .filter(({ results }) => results.includes(result))
      .map((own) => style.indent + tagOf(own, style))
    const head = [`<${name}>`, ...tags, `</${name}>`]
    if (result.type === 'NullLiteral' || removed.has(result)) putInPlaceOf(rewrite, result, head)
    else addTo(rewrite, result, head, isFirst)
  }
}

import type * as t from '@babel/types'
import type { Located } from '../../../lib/analysis/modules.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { Edits, type Part } from '../../../lib/source/edits.js'
import { hostTagOf, isBlankText } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { shiftLines, wholeLines } from '../../../lib/source/statements.js'
import { quoted, templateText } from '../../../lib/source/style.js'
import { findAll, parentOf, stringValue, withWrappers } from '../../../lib/source/tree.js'
import { prune } from '../../shared/edits/prune.js'
import { isBuiltIn } from './overlaps.js'
import { removeChild } from './remove.js'
import { scopeOf } from './sites.js'
import { childrenOf, tagsOfChild } from './tags.js'
import { textKindOf } from './text-kind.js'

/** React leaves `<title>Count {n}</title>` empty, so its parts become one template. */
function joinTitle(project: Project, edits: Edits, title: t.JSXElement): void {
  const { file } = edits
  const children = childrenOf(title)
  if (children.length < 2) return
  const empty = quoted('', file.style)
  const parts = children.flatMap((node): Part[] => {
    const text = stringValue(node)
    if (text !== undefined) return [templateText(text)]
    if (node.type === 'TemplateLiteral') return [{ start: node.start! + 1, end: node.end! - 1 }]
    if (node.type === 'LogicalExpression' && node.operator === '&&')
      return ['${', node.left, ' ? ', node.right, ` : ${empty}}`]
    if (textKindOf(project, { file, node })) return ['${', node, '}']
    const isLoose = /^(Logical|Conditional|TSAs)Expression$/.test(node.type)
    return ['${', ...(isLoose ? ['(', node, ')'] : [node]), ` ?? ${empty}}`]
  })
  edits.replace({ start: title.openingElement.end, end: title.closingElement!.start }, '{`', ...parts, '`}')
}

function replaceByTags(project: Project, edits: Edits, head: t.JSXElement): void {
  const { file } = edits
  function isNeedless(child: t.Node): boolean {
    const node = child.type === 'JSXExpressionContainer' ? child.expression : child
    const tags =
      node.type === 'JSXEmptyExpression' || node.type === 'JSXText' ? [] : tagsOfChild(scopeOf(project, file), node)
    return tags.length > 0 && tags.every((tag) => isBuiltIn(tag, { file, node }))
  }
  for (const element of findAll(head, 'JSXElement'))
    if (hostTagOf(element.openingElement) === 'title') joinTitle(project, edits, element)
  const children = head.children.filter((child) => !isBlankText(child))
  const kept = children.filter((child) => !isNeedless(child))
  const parent = parentOf(head)!
  const isChild = parent.type === 'JSXElement' || parent.type === 'JSXFragment'
  if (kept.length === 0) return isChild ? removeChild(edits, head) : edits.replace(withWrappers(head), 'null')

  // A component may count its children, so there several tags stay one child.
  const takesAny = isChild && (parent.type === 'JSXFragment' || !!hostTagOf(parent.openingElement))
  const isUnwrapped = takesAny || (kept.length === 1 && kept[0]!.type === 'JSXElement')
  const range = isUnwrapped
    ? { start: kept[0]!.start!, end: kept.at(-1)!.end! }
    : { start: head.start!, end: head.end! }
  const dropped = children.filter(
    (child) => !kept.includes(child) && range.start <= child.start! && child.end! <= range.end,
  )
  if (isUnwrapped) {
    const separator = `\n${file.indentOf(head)}`
    const parts = kept.flatMap((child, position): Part[] => {
      const gap = position > 0 ? file.text.slice(kept[position - 1]!.end!, child.start!) : ''
      const hasBlankLine = dropped.length === 0 && gap.split('\n').length > 2
      return [hasBlankLine ? '\n' : '', gap.includes('\n') ? separator : '', child]
    })
    for (const child of kept)
      if (
        !findAll(child, 'JSXElement')
          .concat(child.type === 'JSXElement' ? child : [])
          .some(isJoinedTitle)
      )
        shiftLines(edits, child, file.indentOf(child), file.indentOf(head))
    const outer = withWrappers(head)
    const fitsOneLine = !file.textOf(range).includes('\n') && file.commentsIn(outer).length === 0
    return edits.replace(fitsOneLine && outer.type === 'ParenthesizedExpression' ? outer : head, ...parts)
  }
  for (const child of dropped) edits.remove(wholeLines(file, child))
  edits.replace(head.openingElement, '<>')
  edits.replace(head.closingElement!, '</>')
}

const isJoinedTitle = (element: t.JSXElement): boolean =>
  hostTagOf(element.openingElement) === 'title' && childrenOf(element).length > 1

/** Replaces each of these `<Head>`s by the tags in it. */
export function writeBareTags(project: Project, heads: Located[]): FileChange[] {
  return [...new Set(heads.map(({ file }) => file))].map((file: SourceFile) => {
    const edits = new Edits(file)
    for (const { node } of heads.filter((head) => head.file === file))
      replaceByTags(project, edits, node as t.JSXElement)
    return { path: file.path, text: prune(file, edits.toString()) }
  })
}

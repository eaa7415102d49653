// What a file does, apart from how it is written: no layout, quotes, comments, parentheses or variable names.
import { VISITOR_KEYS, type Node } from '@babel/types'
import type { Binding } from '../../lib/source/bindings.js'
import { SourceFile } from '../../lib/source/source-file.js'
import { parentOf } from '../../lib/source/tree.js'

const FACTS = ['operator', 'kind', 'computed', 'optional', 'async', 'generator', 'pattern', 'flags'] as const

/** As React reads it: the lines trimmed, and the blank ones dropped. */
const jsxText = (value: string) => value.replace(/^\s*\n\s*|\s*\n\s*$/g, '').replace(/\s*\n\s*/g, ' ')

function isSilent(node: Node) {
  if (node.type === 'JSXText') return jsxText(node.value) === ''
  if (node.type === 'JSXExpressionContainer') return node.expression.type === 'JSXEmptyExpression'
  // An imported name shows where it is used, so that the order of the imports does not count.
  if (node.type === 'ImportDeclaration') return node.specifiers.length > 0
  return node.type === 'EmptyStatement' || node.type === 'JSXClosingElement'
}

export function shapeOf(path: string, text: string): string[] {
  const file = new SourceFile(path, text)
  const numbers = new Map<Binding, number>()

  function nameOf(binding: Binding) {
    const { declaration } = binding
    const statement = parentOf(declaration)
    if (statement?.type === 'ImportDeclaration') {
      const imported = declaration.type === 'ImportSpecifier' ? file.textOf(declaration.imported) : declaration.type
      return `${imported} of ${statement.source.value}`
    }
    if (!numbers.has(binding)) numbers.set(binding, numbers.size)
    return `variable ${numbers.get(binding)}`
  }

  function labelOf(node: Node) {
    const binding = file.bindingOf(node)
    if (binding) return nameOf(binding)
    if (node.type === 'JSXText') return `text ${jsxText(node.value)}`
    if (node.type === 'TemplateElement') return `text ${node.value.cooked}`
    const own = 'name' in node ? node.name : 'value' in node ? node.value : undefined
    const facts = FACTS.map((fact) => (node as unknown as Record<string, unknown>)[fact])
    return [node.type, typeof own === 'object' ? '' : String(own ?? ''), ...facts.filter(Boolean)].join(' ')
  }

  function linesOf(node: Node): string[] {
    if (isSilent(node)) return []
    if (node.type === 'ParenthesizedExpression') return linesOf(node.expression)
    const children = VISITOR_KEYS[node.type].flatMap((key) => (node[key as keyof Node] ?? []) as unknown as Node[])
    return [labelOf(node), ...children.filter(Boolean).flatMap(linesOf), 'end']
  }

  return linesOf(file.program)
}

import type * as t from '@babel/types'
import { placeOf } from '../../../../lib/project/place.js'
import { isImported } from '../../../../lib/source/imported.js'
import { Obstacle } from '../../../shared/next/obstacle.js'
import { rendersOnlyChildren } from '../model/children.js'
import type { Evaluator } from './evaluate.js'
import { inlineCall } from './execute.js'
import { PAGE } from './names.js'
import { asChild, PAGE_TERM, type Scope, type Term } from './terms.js'

/** Blanks that hold a line break mean nothing in JSX. */
export const isBlank = (text: string): boolean => text === '' || /^\s*\n\s*$/.test(text)

/** Some neighbouring children as one term. */
export function evaluateChildren(evaluator: Evaluator, children: t.Node[], scope: Scope): { text: string; term: Term } {
  const parts = children.map((child): Term & { child: string } => {
    const value = child.type === 'JSXExpressionContainer' ? child.expression : child
    if (value.type === 'JSXText' || value.type === 'JSXEmptyExpression') {
      const text = scope.file.textOf(child)
      return { text: `<>${text}</>`, kind: 'element', child: text }
    }
    const term = evaluator.evaluate(value, scope)
    return { ...term, child: asChild(term) }
  })
  const shown = parts.filter(({ child }) => !isBlank(child))
  // A child that renders nothing leaves an empty line. One inside a child may be the text of a template.
  const text = parts.reduce((all, { child }) => {
    const [end, start] = [/\s*$/.exec(all)![0], /^\s*/.exec(child)![0]]
    const gap = (end + start).replace(/\n\s*\n/g, '\n')
    return all.slice(0, all.length - end.length) + gap + child.slice(start.length)
  }, '')
  return { text, term: shown.length === 1 ? shown[0]! : { text: `<>${text}</>`, kind: 'element' } }
}

function attributeText(evaluator: Evaluator, node: t.JSXAttribute | t.JSXSpreadAttribute, scope: Scope): string {
  if (node.type === 'JSXSpreadAttribute') {
    const { text } = evaluator.evaluate(node.argument, scope)
    return text === '{}' || text === 'undefined' ? '' : ` {...${text}}`
  }
  if (node.value?.type !== 'JSXExpressionContainer') return ` ${evaluator.copy(node, scope)}`
  const name = scope.file.textOf(node.name)
  const { text } = evaluator.evaluate(node.value.expression, scope)
  if (text === 'undefined' && !evaluator.names.project.isTypeScript) return ''
  if (text === 'true') return ` ${name}`
  return /^(['"])[^'"\\&]*\1$/.test(text) ? ` ${name}="${text.slice(1, -1)}"` : ` ${name}={${text}}`
}

/** A component that has no name, as in `Page.Layout = ({ children }) => ...`, is rendered in place. */
function inlineComponent(evaluator: Evaluator, tag: Term, node: t.JSXElement, children: Term, scope: Scope): Term {
  const fields = new Map([['children', children]])
  const { attributes } = node.openingElement
  for (const attribute of attributes) {
    if (attribute.type !== 'JSXAttribute' || !attribute.value) continue
    const { name, value } = attribute
    fields.set(
      scope.file.textOf(name),
      evaluator.evaluate(value.type === 'JSXExpressionContainer' ? value.expression : value, scope),
    )
  }
  const result =
    fields.size === attributes.length + 1 && inlineCall(evaluator, tag, [{ text: 'unnamed$', kind: 'object', fields }])
  if (result && !result.text.includes('unnamed$')) return result
  throw new Obstacle(
    'page-static',
    placeOf(scope.file, node),
    'The layout that is rendered here has no name to import.',
  )
}

export function evaluateElement(evaluator: Evaluator, node: t.JSXElement | t.JSXFragment, scope: Scope): Term {
  const children = evaluateChildren(evaluator, node.children, scope)
  if (node.type === 'JSXFragment') return children.term
  const { name, attributes } = node.openingElement
  const tag = name.type === 'JSXNamespacedName' ? { text: scope.file.textOf(name) } : evaluator.evaluate(name, scope)
  const keys = attributes.filter((item) => item.type === 'JSXAttribute' && item.name.name === 'key')
  const written = (items: typeof attributes): string =>
    items.map((item) => attributeText(evaluator, item, scope)).join('')
  const element = (text: string): Term => ({ text, kind: 'element' })

  if (tag.kind === 'Component') {
    const fragment = evaluator.names.ofPackage('react', 'Fragment')
    return keys.length === 0 ? PAGE_TERM : element(`<${fragment}${written(keys)}>${PAGE}</${fragment}>`)
  }
  const { definition, importable } = evaluator.names.get(tag.text) ?? {}
  const isFragment = definition
    ? isImported(definition.file, definition.node, 'react', 'Fragment')
    : importable?.source === 'react' && importable.name === 'Fragment'
  const isIdle = isFragment || (!!tag.source && rendersOnlyChildren(tag.source.scope.file, tag.source.node))
  if (isIdle && keys.length === 0 && children.text !== '') return children.term
  if (!/^[\w$.:-]+$/.test(tag.text) || tag.constant) return inlineComponent(evaluator, tag, node, children.term, scope)
  const opening = `<${tag.text}${written(attributes)}`
  return element(node.closingElement ? `${opening}>${children.text}</${tag.text}>` : `${opening} />`)
}

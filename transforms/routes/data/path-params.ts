// Turns the `paths` of `getStaticPaths` into params at run time, for a list that cannot be rewritten where it is made.
import { readsOf } from '../../../lib/analysis/reads.js'
import { beside, isWrittenOut, present, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import { accessor, camelCase, propertyKey } from '../../../lib/source/names.js'
import { isCall, methodName } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { isObjectLiteral } from './data-values.js'
import type { PageEdit } from './page-edit.js'

/** The callback of a `map` whose result nothing can add to. */
function mappersOf(values: Values, list: Value): Value[] | undefined {
  const { node } = list
  if (!isCall(node) || methodName(node) !== 'map' || !node.arguments[0]) return undefined
  const call = beside(list, node)
  const isLeftAlone = readsOf(values, call).every(({ taken, end }) => taken.length === 0 && end !== 'given')
  return isLeftAlone ? values.of(call, node.arguments[0]) : undefined
}

/** What the items of the lists can be, also of one that `map` made. */
const itemsOf = (values: Values, lists: Value[]): Value[] =>
  values
    .items(lists)
    .flatMap((item) =>
      isWrittenOut(item) ? item : (mappersOf(values, item)?.flatMap((fn) => values.results(fn)) ?? item),
    )

/** The statements that give the params of `path`, which is a string such as '/books/7'. */
function fromText(page: PageEdit): string[] {
  const { pattern, params } = page.move.route
  const parts = pattern.split('/').filter(Boolean)
  const variables = params.map(({ name }) => (name === 'path' ? 'pathParam' : camelCase(name)))
  let position = 0
  const targets = parts.map((part) =>
    part.startsWith('[') ? `${params[position]!.kind === 'single' ? '' : '...'}${variables[position++]}` : '',
  )
  const list = targets.slice(0, targets.findLastIndex(Boolean) + 1).join(', ')
  const fields = params.map(({ name }, index) =>
    name === variables[index] ? name : `${propertyKey(name, page.file.style)}: ${variables[index]}`,
  )
  return [
    `const [${list}] = path.split(${page.quote('/')}).filter(Boolean).map(decodeURIComponent)`,
    `return { ${fields.join(', ')} }`,
  ]
}

/** `indent` is that of the statement which the expression goes into. */
export function paramsOfPaths(page: PageEdit, list: string, lists: Value[], indent: string): string {
  const { style, isTypeScript } = page.file
  const items = present(itemsOf(valuesOf(page.project), lists))
  // In TypeScript the list may be declared to hold both kinds, whatever it does hold.
  const areAll = (test: (item: Value) => boolean): boolean => !isTypeScript && items.length > 0 && items.every(test)
  const optional = page.move.route.params.find(({ kind }) => kind === 'optional-catch-all')?.name
  const key = optional && propertyKey(optional, style)
  // `getStaticPaths` took null and false for the root of an optional catch-all.
  const given = optional && `path.params${accessor(optional, style)}`
  const ofObject = given ? `{ ...path.params, ${key}: Array.isArray(${given}) ? ${given} : [] }` : 'path.params'
  if (areAll(isObjectLiteral)) return `${list}.map((path) => ${optional ? `(${ofObject})` : ofObject})`
  const areTexts = areAll((item) => isWrittenOut(item) && /^(String|Template)Literal$/.test(item.node.type))
  const lines = [
    ...(areTexts ? [] : [`if (typeof path !== ${page.quote('string')}) return ${ofObject}`]),
    ...fromText(page),
  ]
  const parameter = `path${page.typed(`string | { params: ${optional ? `{ ${key}?: unknown }` : 'object'} }`)}`
  const body = lines.map((line) => indent + style.indent + page.statement(line)).join('\n')
  return `${list}.map((${parameter}) => {\n${body}\n${indent}})`
}

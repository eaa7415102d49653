import type * as t from '@babel/types'
import { accessor, camelCase, capitalise, freeName } from '../../../lib/source/names.js'
import { removeStatement } from '../../../lib/source/statements.js'
import { boundIdentifiers, contains, keyName, parentOf, withWrappers } from '../../../lib/source/tree.js'
import { helperPath } from '../../shared/helpers/locate.js'
import type { ContextRead, ContextReads, RequestValue } from './context-reads.js'
import { LOCALE_PARAM } from './page-edit.js'
import type { PageEdit, RouteProp } from './page-edit.js'

/** A value from the request, declared at the top of the page. That also makes the page dynamic before it does any work. */
export interface Variable {
  source: RequestValue
  /** The code that is declared: `id`, `id: string` or `{ page }`. */
  target: string
  /** The `'1'` of `{ page = '1' }`. */
  fallback?: string
  names: string[]
  /** Whether every use takes null as it takes undefined. */
  acceptsNull: boolean
}

function acceptsNull(use: t.Node): boolean {
  const node = withWrappers(use)
  const parent = parentOf(node)!
  if (parent.type === 'OptionalMemberExpression') return parent.object === node && parent.optional
  return parent.type === 'LogicalExpression' && parent.operator !== '&&' && parent.left === node
}

function declaredVariable({ file }: PageEdit, { source, node, declares }: ContextRead): Variable {
  const target = node.type === 'AssignmentPattern' ? node.left : node
  const identifiers = boundIdentifiers(node.type === 'ObjectProperty' ? node.value : node)
  return {
    source,
    target: declares === 'property' ? `{ ${file.textOf(node)} }` : file.textOf(target),
    fallback: node.type === 'AssignmentPattern' ? file.textOf(node.right) : undefined,
    names: identifiers.map(({ name }) => name),
    acceptsNull: node.type === 'AssignmentPattern' || (file.bindingOf(target)?.references.every(acceptsNull) ?? false),
  }
}

/** Whether a name is in use in the function, once the context is gone. */
export function isTakenIn(
  { file }: PageEdit,
  fn: t.Function,
  { droppedVariables }: ContextReads,
  name: string,
): boolean {
  return (
    file.bindings.some(
      (binding) => binding.name === name && contains(fn, binding.identifier) && !droppedVariables.includes(binding),
    ) || file.referencesIn(fn).some((node) => node.name === name && !droppedVariables.includes(file.bindingOf(node)!))
  )
}

/** Gives each read a variable, and edits the function to use those in place of its context. */
export function replaceReads(page: PageEdit, fn: t.Function, found: ContextReads): Variable[] {
  const variables = found.reads.filter(({ declares }) => declares).map((read) => declaredVariable(page, read))
  const isTaken = (name: string): boolean =>
    ['params', 'searchParams', 'requestCookies', 'headers'].includes(name) ||
    isTakenIn(page, fn, found, name) ||
    variables.some(({ names }) => names.includes(name))
  for (const { source, node, isContext } of found.reads.filter(({ declares }) => !declares)) {
    let variable = variables.find(
      (other) =>
        other.source.from === source.from &&
        other.source.key === source.key &&
        other.target === other.names[0] &&
        !other.fallback,
    )
    if (!variable) {
      const base = camelCase(source.key ?? (source.from === 'search' ? 'query' : source.from))
      const name = freeName([base, source.from === 'req' ? 'request' : base + capitalise(source.from)], isTaken)
      variable = { source, target: name, names: [name], acceptsNull: true }
      variables.push(variable)
    }
    if (isContext) {
      page.edits.replace(node, variable.target === 'req' ? '{ req }' : `{ req: ${variable.target} }`)
      continue
    }
    variable.acceptsNull &&= acceptsNull(node)
    const cast = parentOf(node)!
    const isString = page.move.route.params.some(
      ({ name, kind }) => source.from === 'param' && name === source.key && kind === 'single',
    )
    // The param is typed as a string now.
    const whole =
      isString && cast.type === 'TSAsExpression' && cast.typeAnnotation.type === 'TSStringKeyword' ? cast : node
    const property = parentOf(whole)!
    // `{ id: params.id }` becomes `{ id }`.
    const isShorthand =
      property.type === 'ObjectProperty' &&
      property.value === whole &&
      !property.computed &&
      property.key.type === 'Identifier' &&
      keyName(property) === variable.target
    page.edits.replace(node, variable.target)
    if (whole !== node) page.edits.replace(whole, node)
    if (isShorthand) page.edits.replace(property, whole)
  }
  for (const statement of found.droppedStatements) removeStatement(page.edits, statement)
  for (const binding of found.droppedVariables) page.imports.release(binding)
  return variables
}

export function routePropsOf(sources: RequestValue[]): RouteProp[] {
  const has = (...kinds: string[]): boolean => sources.some(({ from }) => kinds.includes(from))
  return [
    ...(has('param') ? ['params' as const] : []),
    ...(has('search', 'resolvedUrl') ? ['searchParams' as const] : []),
  ]
}

export function paramValue(page: PageEdit, key: string, decode = 'decodeURIComponent'): string {
  if (page.hasLocale && key === LOCALE_PARAM.name) return '(await params).locale'
  const { kind } = page.move.route.params.find(({ name }) => name === key)!
  const raw = `(await params)${accessor(key, page.file.style)}`
  return kind === 'single' ? `${decode}(${raw})` : `${raw}${kind === 'catch-all' ? '' : '?'}.map(${decode})`
}

export const cookiesValue = (page: PageEdit): string =>
  `await ${page.helper('app-router/parse-cookies', 'requestCookies')}()`

/** For a route with no params. An app that has the `url` helper needs no second one. */
export function resolvedUrlValue(page: PageEdit): string {
  const helper = page.project.has(helperPath(page.project, 'navigation/url'))
    ? page.helper('navigation/url', 'withQuery')
    : page.helper('app-router/resolved-url', 'withSearch')
  return `${helper}(${page.route}, await searchParams)`
}

function requestValue(page: PageEdit, hasCookies: boolean): string {
  const { imports, file } = page
  const headers = `headers: Object.fromEntries(await ${imports.add('next/headers', 'headers')}())`
  const request = `{ ${hasCookies ? `${headers}, cookies: ${cookiesValue(page)}` : headers} }`
  if (!file.isTypeScript) return request
  return `${request} as ${imports.add('next', 'GetServerSidePropsContext', { isType: true })}[${page.quote('req')}]`
}

function initialiserOf(page: PageEdit, { source, acceptsNull: isNullFine }: Variable): string {
  if (source.from === 'req') return requestValue(page, source.hasCookies)
  if (source.key === undefined) return source.from === 'search' ? 'await searchParams' : resolvedUrlValue(page)
  if (source.from === 'param') return paramValue(page, source.key)
  if (source.from === 'cookie') return `(${cookiesValue(page)})${accessor(source.key, page.file.style)}`
  const header = `(await ${page.imports.add('next/headers', 'headers')}()).get(${page.quote(source.key)})`
  return isNullFine ? header : `${header} ?? undefined`
}

export function declareVariables(page: PageEdit, variables: Variable[]): string[] {
  return variables.map((variable) =>
    page.statement(
      `const ${variable.target} = ${initialiserOf(page, variable)}${variable.fallback ? ` ?? ${variable.fallback}` : ''}`,
    ),
  )
}

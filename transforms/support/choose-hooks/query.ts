import type * as t from '@babel/types'
import { constantOf } from '../../../lib/analysis/constants.js'
import { valueAt } from '../../../lib/analysis/value.js'
import { topStatementOf } from '../../../lib/source/hooks.js'
import { accessor, freeName, propertyKey } from '../../../lib/source/names.js'
import { commentsAbove } from '../../../lib/source/statements.js'
import { enclosingFunction, parentOf, withWrappers } from '../../../lib/source/tree.js'
import type { Rewrite } from '../../shared/helpers/rewrite.js'
import { hookForParams, hookForSearch, sourceOfKey } from '../../shared/hook-choice/choices.js'
import { importHook } from '../../shared/hook-choice/hooks.js'
import type { Placement } from '../../shared/hook-choice/placement.js'
import { isTakenForString, tellsNullApart } from '../../shared/hook-choice/string-uses.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { resultsOf } from '../../shared/next/hook-results.js'
import { callsOfHelper, hasNullableHooks, standsAlone, type Choice } from './choice.js'

/** A call of a helper that the search alone can stand for. With no key, it gives the whole query. */
interface SearchRead {
  call: t.CallExpression
  key?: string
}

/** The casts of a value to just its new type, which a type-checked lint would call needless. */
function castsTo({ file }: Rewrite, call: t.Node, ...keywords: string[]): t.TSAsExpression[] {
  return [...new Set([call, ...resultsOf(file, call)])].map(parentOf).filter((cast): cast is t.TSAsExpression => {
    if (cast?.type !== 'TSAsExpression') return false
    const types = cast.typeAnnotation.type === 'TSUnionType' ? cast.typeAnnotation.types : [cast.typeAnnotation]
    return types.length === keywords.length && types.every(({ type }) => keywords.includes(type))
  })
}

function readParam(
  rewrite: Rewrite,
  placement: Placement,
  call: t.CallExpression,
  key: string,
  isSingle: boolean,
): void {
  const { project, file, edits } = rewrite
  const { style, isTypeScript } = file
  // A param that is always there is never an array, so only a type could mind.
  const isString = isSingle && (!isTypeScript || isTakenForString(project, valueAt(file, call)))
  const hook = hookForParams(placement, isString ? [key] : undefined)
  if (hook !== 'useParams') return edits.replace(call, `${importHook(rewrite, hook)}()${accessor(key, style)}`)
  const type = isTypeScript ? `<{ ${propertyKey(key, style)}: string }>` : ''
  const mayBeNull = hasNullableHooks(rewrite)
  const read = accessor(key, style, mayBeNull) + (mayBeNull ? ` ?? ${style.quote}${style.quote}` : '')
  edits.replace(call, `decodeURIComponent(${importHook(rewrite, hook)}${type}()${read})`)
  for (const cast of castsTo(rewrite, call, 'TSStringKeyword')) edits.replace(cast, cast.expression)
}

function getFromSearch(rewrite: Rewrite, call: t.CallExpression, search: string): void {
  const { file, edits } = rewrite
  const get = [`${search}.get(`, call.arguments[0]!, ')']
  if (!tellsNullApart(file, call)) return edits.replace(call, ...get)
  const casts = castsTo(rewrite, call, 'TSStringKeyword', 'TSUndefinedKeyword')
  const isAlone = standsAlone(casts.find(({ expression }) => expression === call) ?? call)
  edits.replace(call, isAlone ? '' : '(', ...get, ' ?? undefined', isAlone ? '' : ')')
  for (const cast of casts) edits.replace(cast, cast.expression)
}

/** What gives a value to these reads of one component: the hook's call, or a variable for it if there are several. */
function shareBetween({ file, edits }: Rewrite, reads: SearchRead[], names: string[], hookCall: string): string {
  const owner = reads.length > 1 ? enclosingFunction(reads[0]!.call) : undefined
  const first = owner && topStatementOf(owner, reads[0]!.call)
  if (!owner || !first) return hookCall
  const name = freeName(names, (candidate) => file.isNameTaken(candidate, owner))
  const { eol, semicolon } = file.style
  edits.insert(
    commentsAbove(file, first).start!,
    `const ${name} = ${hookCall}${semicolon}${eol}${file.indentOf(first)}`,
  )
  return name
}

/** `reads` are those of one component, in source order. */
function readSearch(rewrite: Rewrite, placement: Placement, reads: SearchRead[]): void {
  const { project, file, edits } = rewrite
  const hook = hookForSearch(placement)
  const strings = reads.filter(({ call, key }) => key !== undefined && isTakenForString(project, valueAt(file, call)))
  const others = reads.filter((read) => !strings.includes(read))
  const users = reads.filter((read) => strings.includes(read) || read === others[0])
  const search = shareBetween(rewrite, users, ['searchParams', 'urlSearchParams'], `${importHook(rewrite, hook)}()`)
  const mayBeNull = hook === 'useSearchParams' && hasNullableHooks(rewrite)
  for (const { call } of strings) getFromSearch(rewrite, call, mayBeNull ? `${search}?` : search)
  if (others.length === 0) return
  const hookCall = `${importHook(rewrite, 'useSearchQuery')}(${search})`
  // The whole query gets an object of its own, since the code may change it.
  const keyed = others.filter(({ key }) => key !== undefined)
  const query = shareBetween(rewrite, keyed, ['query', 'searchQuery'], hookCall)
  for (const { call, key } of others)
    edits.replace(call, key === undefined ? hookCall : query + accessor(key, file.style))
}

/** `useQueryValue('q')` becomes `useSearchParams().get('q')` or `useParams().q`, as the routes allow. */
export const chooseQueryHooks: Choice = (rewrite, placement) => {
  const { project, file } = rewrite
  const byOwner = new Map<t.Function | undefined, SearchRead[]>()
  for (const call of callsOfHelper(rewrite, 'navigation/query', 'useQueryValue', 'useRouteQuery')) {
    const key = call.arguments[0] && constantOf(valuesOf(project), valueAt(file, call.arguments[0]))
    if (call.arguments[0] && typeof key !== 'string') continue
    const read = { call, key: key as string | undefined }
    const source = sourceOfKey(placement, read.key)
    const owner = enclosingFunction(call)
    if (source === 'search') byOwner.set(owner, [...(byOwner.get(owner) ?? []), read])
    else if (source) readParam(rewrite, placement, call, read.key!, source === 'single')
  }
  for (const reads of byOwner.values())
    readSearch(
      rewrite,
      placement,
      reads.toSorted((a, b) => a.call.start! - b.call.start!),
    )
}

/** `useSafeSearchParams` is the plain hook again once every route that runs it is rendered for each request. */
export const chooseSearchHook: Choice = (rewrite, placement) => {
  const calls = callsOfHelper(rewrite, 'navigation/query', 'useSafeSearchParams')
  if (calls.length === 0 || !placement.isAlwaysServed) return
  for (const call of calls) {
    const isAsserted = hasNullableHooks(rewrite) && withWrappers(call) === call
    rewrite.edits.replace(call, `${importHook(rewrite, 'useSearchParams')}()${isAsserted ? '!' : ''}`)
  }
}

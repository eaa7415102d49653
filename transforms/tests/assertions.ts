// An assertion changes only to its equal: a URL object to the string that is now pushed, and a request to the same
// with its `signal`.
import type * as t from '@babel/types'
import { dataOf, HOLE, textsOf, UNKNOWN } from '../../lib/analysis/constants.js'
import { definitionOf } from '../../lib/analysis/definitions.js'
import { FILE_VALUES } from '../../lib/analysis/file-values.js'
import { valueAt } from '../../lib/analysis/value.js'
import { keyReadBy } from '../../lib/analysis/written.js'
import type { Edits } from '../../lib/source/edits.js'
import { originOf } from '../../lib/source/imported.js'
import { SourceFile } from '../../lib/source/source-file.js'
import { quoted } from '../../lib/source/style.js'
import {
  calleeName,
  isCall,
  isMember,
  keyName,
  methodName,
  parentOf,
  propertyValue,
  unwrap,
  withWrappers,
  type Call,
} from '../../lib/source/tree.js'
import { addProperties } from '../shared/edits/properties.js'
import { urlObjectAsString } from '../shared/edits/url-objects.js'
import { requestOf } from '../shared/effects/requests.js'
import { valuesOf } from '../shared/next/app-values.js'
import type { Conversions } from './conversions.js'

/** `expect(subject).toHaveBeenCalledWith(…expected)` */
export interface CallAssertion {
  call: Call
  subject: t.Node
  expected: t.Node[]
}

const CALLED_WITH = /^(?:toHaveBeen|toBe)?(Nth|nth|Last|last)?Called(?:ExactlyOnce)?With$/

export function callAssertionsIn(file: SourceFile): CallAssertion[] {
  return file.nodes('CallExpression').flatMap((call) => {
    const matcher = CALLED_WITH.exec(methodName(call) ?? '')
    let start: t.Node = call.callee
    while (isMember(start)) start = start.object
    const subject = matcher && isCall(start) ? start.arguments[0] : undefined
    return subject
      ? { call, subject: unwrap(subject), expected: call.arguments.slice(/nth/i.test(matcher![1] ?? '') ? 1 : 0) }
      : []
  })
}

/** `router.push`, or a function that the test gives its fake as `push`. */
export function isNavigation(file: SourceFile, subject: t.Node): boolean {
  const given = (file.bindingOf(subject)?.references ?? []).map((use) => keyName(parentOf(withWrappers(use))!))
  return [keyReadBy(file, subject), ...given].some((key) => key === 'push' || key === 'replace')
}

/** The string for a URL object whose parts are all constants, wherever those are written. */
function constantUrl(file: SourceFile, url: t.Node): string | undefined {
  let isKnown = true
  const json = JSON.stringify(dataOf(FILE_VALUES, valueAt(file, url)), (_, value: unknown) => {
    isKnown &&= value !== UNKNOWN && value !== undefined
    return value
  })
  const literal = isKnown ? new SourceFile('url.js', `(${json})`) : undefined
  const [text] =
    (literal &&
      urlObjectAsString(literal, literal.nodes('ObjectExpression').toSorted((a, b) => a.start! - b.start!)[0]!)) ??
    []
  return typeof text === 'string' ? quoted(JSON.parse(text) as string, file.style) : undefined
}

/** False if the object cannot be written as a string. */
export function expectString(edits: Edits, url: t.Node): boolean {
  const [constant, object] = [constantUrl(edits.file, url), unwrap(url)]
  const parts = constant ? [constant] : object.type === 'ObjectExpression' && urlObjectAsString(edits.file, object)
  if (parts) edits.replace(url, ...parts)
  return !!parts
}

const MAY_HAVE_SIGNAL = /\bsignal\b/
const SIGNAL = 'expect.any(AbortSignal)'

/** Where a call has `controller.signal`: as an argument, or in the options there. */
function signalIn(call: Call): { position: number; isInOptions: boolean } | undefined {
  const isSignal = (node: t.Node | undefined): boolean => !!node && isMember(node) && keyName(node) === 'signal'
  const position = call.arguments.findIndex((node) =>
    isSignal(node.type === 'ObjectExpression' ? propertyValue(node, 'signal') : node),
  )
  return position < 0 ? undefined : { position, isInOptions: call.arguments[position]!.type === 'ObjectExpression' }
}

/** The calls in the tested code that an assertion may be about: by the function that it names, or else by the URL. */
function callsMeantBy(
  conversions: Conversions,
  test: SourceFile,
  { subject, expected }: CallAssertion,
  code: string[],
): { file: SourceFile; call: Call }[] {
  const { project } = conversions
  const values = valuesOf(project)
  const own = originOf(test, subject) ? definitionOf(project, { file: test, node: subject }) : undefined
  const [url] = expected[0] ? textsOf(values, valueAt(test, expected[0])) : []
  const mayBeUrl = (text: string): boolean =>
    url === HOLE ||
    new RegExp(
      `^${text
        .split(HOLE)
        .map((part) => part.replace(/\W/g, '\\$&'))
        .join('.*')}$`,
    ).test(url ?? '')
  const isMeant = (file: SourceFile, call: Call): boolean => {
    if (own && own.file !== test) return definitionOf(project, { file, node: call.callee }).node === own.node
    const isRequest = !!call.arguments[0] && !!requestOf({ file, values }, call)
    const key = keyReadBy(test, subject)
    const isOtherMethod = key !== undefined && key !== 'fetch' && key !== calleeName(call)
    return isRequest && !isOtherMethod && textsOf(values, valueAt(file, call.arguments[0]!)).some(mayBeUrl)
  }
  const files = code.flatMap((path) => project.source(path) ?? [])
  return files.flatMap((file) =>
    file
      .nodes('CallExpression')
      .filter((call) => isMeant(file, call))
      .map((call) => ({ file, call })),
  )
}

/** Gives 'unclear' if the assertion may be about a call that has gained a signal, and cannot be edited with certainty. */
export function expectSignal(
  conversions: Conversions,
  edits: Edits,
  assertion: CallAssertion,
  code: string[],
): 'unclear' | undefined {
  const { expected } = assertion
  const mayHaveSignal = new Set(conversions.project.sourceFilesMatching(MAY_HAVE_SIGNAL))
  const hasNewSignals = (path: string): boolean => {
    if (!mayHaveSignal.has(path)) return false
    const [before, after] = [conversions.originalOf(path), conversions.project.source(path)]
    const count = (file: SourceFile): number =>
      file.nodes('ObjectProperty').filter((node) => keyName(node) === 'signal').length +
      file.nodes('CallExpression').filter(signalIn).length
    return !!before && !!after && count(after) > count(before)
  }
  if (
    expected.length === 0 ||
    callsMeantBy(conversions, edits.file, assertion, code.filter(hasNewSignals)).length === 0
  )
    return undefined
  const calls = callsMeantBy(conversions, edits.file, assertion, code)
  // A plain read of the app's own passes on the `signal` that it now takes, which may be undefined.
  const places = calls.map(({ file, call }) => (hasNewSignals(file.path) ? signalIn(call) : undefined))
  const [place] = places.filter((found) => found !== undefined)
  const isForwarded = calls.some(
    ({ file, call }) =>
      hasNewSignals(file.path) &&
      call.arguments.some((node) => node.type === 'ObjectExpression' && propertyValue(node, 'signal')),
  )
  if (!place) return isForwarded ? 'unclear' : undefined
  if (places.some((other) => other?.position !== place.position)) return 'unclear'
  const options = expected[place.position] && unwrap(expected[place.position]!)
  if (place.position === expected.length)
    edits.insert(expected.at(-1)!.end!, `, ${place.isInOptions ? `{ signal: ${SIGNAL} }` : SIGNAL}`)
  else if (options?.type === 'ObjectExpression') {
    if (!propertyValue(options, 'signal')) addProperties(edits, options, [`signal: ${SIGNAL}`])
  }
  // `expect.objectContaining(…)` and its like allow for one more key.
  else if (!isCall(options)) return 'unclear'
  return undefined
}

import type * as t from '@babel/types'
import type { Part } from '../../lib/source/edits.js'
import { propertyKey } from '../../lib/source/names.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { joined, replaceStatement, type Code } from '../../lib/source/statements.js'
import { quoted } from '../../lib/source/style.js'
import { closest, contains, stringValue } from '../../lib/source/tree.js'
import { declaresText } from '../shared/edits/text-constants.js'
import { writeAnswer } from './answer.js'
import { siblingsOf } from './control-flow.js'
import type { Header, ResponseUse } from './response-uses.js'
import type { HandlerScope } from './scope.js'
import { doesWork, isDefined, isObjectOrArray, isText, statusesOf } from './sent-values.js'

const HELPER = 'app-router/api-response'

/** The value as one string, if it surely is one. Cookies cannot be joined. */
function headerText(file: SourceFile, { key, value }: Header): Part | undefined {
  if (isText(file, value)) return value
  if (value.type === 'NumericLiteral') return quoted(String(value.value), file.style)
  const items = value.type === 'ArrayExpression' ? value.elements.map(stringValue) : [undefined]
  const canJoin = key && !/^set-cookie$/i.test(key) && items.length > 0 && !items.includes(undefined)
  return canJoin ? quoted(items.join(', '), file.style) : undefined
}

/** A run: a `res.json(…)` with the `res.status(…)` and `res.setHeader(…)` statements right above it. */
function runOf(answer: ResponseUse, uses: ResponseUse[]): ResponseUse[] {
  const siblings = siblingsOf(answer.statement)
  const above = siblings.slice(0, siblings.indexOf(answer.statement)).findLast((item) => !declaresText(item))
  const use = uses.find(({ statement }) => statement === above && above.type === 'ExpressionStatement')
  return use && !use.answer ? [...runOf(use, uses), answer] : [answer]
}

/** Whether every header can be written in the response that follows it. */
function canInlineHeaders(file: SourceFile, uses: ResponseUse[], runs: ResponseUse[][]): boolean {
  const isPlain = (run: ResponseUse[]): boolean => {
    const headers = run.flatMap((use) => use.headers)
    const { answer, statement } = run.at(-1)!
    // If the body throws, the response of the `catch` has the headers too.
    const mayBeCaught = doesWork(answer!.value) && !!closest(statement, ({ type }) => type === 'TryStatement')
    return (
      headers.every((header) => header.key && headerText(file, header) && !mayBeCaught) &&
      new Set(headers.map(({ key }) => key?.toLowerCase())).size === headers.length
    )
  }
  return uses.every((use) => use.headers.length === 0 || runs.flat().includes(use)) && runs.every(isPlain)
}

/** The name of a variable, for a statement that comes after its declaration. */
type NameAt = (use: ResponseUse) => string | undefined

/** What goes into the second argument of a `Response`. */
interface ResponseOptions {
  status?: Part
  headers?: Code
  /** Whether `Response.json` would answer as `res.json` did. */
  suitsJson: boolean
  /** A status that turns out `undefined` was an error, and would be a 200 in a plain `Response`. */
  hasFixedStatus: boolean
}

function responseOf({ rewrite }: HandlerScope, { answer }: ResponseUse, init: ResponseOptions): Part[] {
  const { file } = rewrite
  const { kind, value } = answer!
  const { status } = init
  const isDefault = typeof status === 'object' && 'value' in status && status.value === 200 && kind !== 'redirect'
  const fields: Code[] = []
  // eslint-disable-next-line local/no-meaning-from-text -- layout: `{ status }` for `{ status: status }`
  const isShorthand = (typeof status === 'object' ? file.textOf(status) : status) === 'status'
  if (status && !isDefault) fields.push([isShorthand ? '' : 'status: ', status])
  if (init.headers) fields.push(init.headers)
  const call = (callee: string, body: Part): Part[] => [
    `${callee}(`,
    body,
    ...(fields.length > 0 ? [', { ', ...joined(fields, ', '), ' }'] : []),
    ')',
  ]
  if (!value && kind !== 'json' && init.hasFixedStatus) return call('new Response', 'null')
  const isJson = value && (kind === 'json' ? isDefined(file, value) : kind === 'send' && isObjectOrArray(file, value))
  if (isJson && init.suitsJson) return call('Response.json', value)
  const name = kind === 'json' ? 'sendJson' : kind
  const local = file.isNameTaken(name) ? `${name}Response` : name
  return call(rewrite.helper(HELPER, name, { local }), value ?? (kind === 'json' ? 'undefined' : 'null'))
}

const allowsBody = (file: SourceFile, status: t.Node): boolean =>
  statusesOf(file, status)?.every((code) => ![204, 205, 304].includes(code)) ?? false

/** Turns what a handler does to `res` into the responses that it returns. */
export function convertResponse(scope: HandlerScope, uses: ResponseUse[]): void {
  const { rewrite, fn } = scope
  const { file, edits } = rewrite
  const runs = uses.filter(({ answer }) => answer).map((answer) => runOf(answer, uses))
  const inlinesHeaders = canInlineHeaders(file, uses, runs)
  const loose = uses.filter((use) => use.status && !runs.flat().includes(use))

  /** Declares a variable above the first statement that needs it, and gives its name to the code from there on. */
  const variable = (first: ResponseUse | undefined, names: string[], code: (name: string) => string): NameAt => {
    const home = first && (fn.body as t.BlockStatement).body.find((item) => contains(item, first.statement))
    const name = home && scope.freeName(names)
    if (home) scope.declareAbove(home, code(name!))
    return ({ statement }) => (home && statement.start! >= home.start! ? name : undefined)
  }
  const firstHeader = inlinesHeaders ? undefined : uses.find(({ headers }) => headers.length > 0)
  const headersAt = variable(firstHeader, ['headers', 'responseHeaders'], (name) => `const ${name} = new Headers();`)
  const statusAt = variable(loose[0], ['status', 'responseStatus'], (name) => `let ${name} = 200;`)

  const settersOf = (use: ResponseUse): Code[] => [
    ...(loose.includes(use) ? [[`${statusAt(use)} = `, use.status!, ';']] : []),
    ...(inlinesHeaders ? [] : use.headers).map((header): Code => {
      const name = header.key && !header.isComputed ? quoted(header.key, file.style) : header.name
      const text = headerText(file, header)
      if (text) return [`${headersAt(use)}.set(`, name, ', ', text, ');']
      return [`${rewrite.helper(HELPER, 'setHeader')}(${headersAt(use)}, `, name, ', ', header.value, ');']
    }),
  ]

  for (const use of uses.filter(({ answer }) => !answer)) {
    const setters = [...settersOf(use), ...(use.statement.type === 'ReturnStatement' ? ['return;'] : [])]
    replaceStatement(edits, use.statement, setters)
  }
  for (const run of runs) {
    const use = run.at(-1)!
    const isRedirect = use.answer!.kind === 'redirect'
    const status = isRedirect ? use.status : run.findLast((item) => item.status)?.status
    const own = run.flatMap(({ headers }) => headers)
    const entries = own.map((item): Code => [
      ...(item.isComputed ? ['[', item.name, ']'] : [propertyKey(item.key ?? '', file.style)]),
      ': ',
      headerText(file, item)!,
    ])
    const shared = headersAt(use)
    const inlined = own.length > 0 ? ['headers: { ', ...joined(entries, ', '), ' }'] : undefined
    const possible = shared ? uses.flatMap(({ headers }) => headers) : own
    const statuses = status ? [status] : loose.map((item) => item.status!)
    const response = responseOf(scope, use, {
      status: status ?? (isRedirect ? undefined : statusAt(use)),
      headers: inlinesHeaders ? inlined : shared && (shared === 'headers' ? shared : `headers: ${shared}`),
      hasFixedStatus: statuses.every((item) => statusesOf(file, item)?.length === 1),
      suitsJson:
        possible.every(({ key }) => key && !/^content-type$/i.test(key)) &&
        statuses.every((item) => allowsBody(file, item)),
    })
    writeAnswer(scope, use, uses, settersOf(use), response)
  }
}

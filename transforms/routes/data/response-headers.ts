// A page under `app/` cannot set a header. One that is the same for every response goes to `next.config`.
import type * as t from '@babel/types'
import { constantOf } from '../../../lib/analysis/constants.js'
import { beside, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import { writtenStringsIn } from '../../../lib/analysis/written.js'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { placeAt } from '../../../lib/project/place.js'
import { Edits } from '../../../lib/source/edits.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { commentsAbove, rewriteList } from '../../../lib/source/statements.js'
import * as tree from '../../../lib/source/tree.js'
import { prune, removeAll } from '../../shared/edits/prune.js'
import { middlewareFilesOf } from '../../shared/next/middleware-answers.js'
import { configFilesMentioning, settingsOf } from '../../shared/next/config.js'
import type { Move } from '../pass.js'
import { withHeaderRule } from './config-headers.js'
import type { ContextFlow, ContextUse } from './context-uses.js'

/** One statement `res.setHeader(name, value)`. */
interface SetHeader {
  at: Value
  call: tree.Call
  name: string
  value: string
}

/** Next.js sets these itself, or they are about one visitor or one body. */
const NEVER_CONSTANT = /^(set-cookie|location|refresh|vary|etag|content-(?!language).*|transfer-encoding)$/i

/** A page that is rendered for each request is sent with `private, no-cache, no-store, max-age=0, must-revalidate`. */
const onlyForbidsCaching = ({ name, value }: SetHeader): boolean =>
  /^(cache-control: .*no-store.*|pragma: no-cache|expires: (0|-1))$/i.test(`${name}: ${value}`)

function setHeaderAt(values: Values, { key, at }: ContextUse): SetHeader | undefined {
  const call = key === 'setHeader' ? tree.callOf(at.node) : undefined
  if (!call || tree.parentOf(call)!.type !== 'ExpressionStatement') return undefined
  const [name, value] = call.arguments.map((argument) => constantOf(values, beside(at, argument)))
  const isKnown = typeof name === 'string' && (typeof value === 'string' || typeof value === 'number')
  return isKnown && !NEVER_CONSTANT.test(name) ? { at, call, name, value: String(value) } : undefined
}

/** Whether a call is made before the data function can end, in that function or in one that it calls so. */
function isAlwaysMade(at: Value, call: t.Node, functions: Value[]): boolean {
  const fn = tree.enclosingFunction(call)
  const outer = tree.parentOf(call)!.type === 'AwaitExpression' ? tree.parentOf(call)! : call
  const statement = tree.parentOf(outer)!
  if (!fn || statement.type !== 'ExpressionStatement' || tree.parentOf(statement) !== fn.body) return false
  // What is awaited may throw, and the 500 then had no such header. A CDN would now keep it.
  const exits = [...tree.returnsOf(fn), ...tree.findAll(fn, 'ThrowStatement'), ...tree.findAll(fn, 'AwaitExpression')]
  if (exits.some(({ start }) => start! < statement.start!)) return false
  if (functions.some(({ node }) => node === fn)) return functions.length === 1
  const [argument] = (fn.params[0] && at.args?.get(fn.params[0])) ?? []
  const caller = argument && tree.parentOf(argument.node)
  return tree.isCall(caller) && isAlwaysMade(argument!, caller, functions)
}

const mentions = (files: SourceFile[], name: string): boolean =>
  files.some((file) => writtenStringsIn(file).some(({ written }) => written.toLowerCase() === name.toLowerCase()))

/** The page without these calls, and without a `res` that it then only unpacks. */
function withoutCalls(file: SourceFile, calls: tree.Call[]): string {
  const edits = new Edits(file)
  const statements = calls.map((call) => tree.parentOf(call)!)
  removeAll(edits, statements)
  const owners = calls.flatMap(({ callee }) => (tree.isMember(callee) && file.bindingOf(callee.object)) || [])
  for (const { identifier, references } of new Set(owners)) {
    const property = tree.parentOf(identifier)!
    const pattern = tree.parentOf(property)
    const isUnused = references.every((reference) => calls.some((call) => tree.contains(call, reference)))
    if (!isUnused || pattern?.type !== 'ObjectPattern' || pattern.properties.at(-1)!.type === 'RestElement') continue
    const holder = tree.parentOf(pattern)!
    if (pattern.properties.length > 1) rewriteList(edits, pattern.properties, new Map([[property, []]]))
    else if (tree.isFunction(holder) && holder.params.length === 1) edits.remove(pattern)
  }
  return prune(file, edits.toString())
}

/** Undefined if the data function sets no header, or does anything with `res` that this cannot stand for. */
export function moveHeaders(
  project: Project,
  { route, page }: Move,
  { values, uses }: ContextFlow,
  functions: Value[],
): { changes: FileChange[]; remarks: Finding[] } | undefined {
  const found = uses
    .filter(({ part, key }) => part === 'res' && key === 'setHeader')
    .map((use) => setHeaderAt(values, use))
  if (found.length === 0 || !found.every((header) => header !== undefined)) return undefined
  const middleware = middlewareFilesOf(project)
  const config = settingsOf(project, 'headers').length > 0 ? configFilesMentioning(project, '') : []
  const isDefault =
    found.some(({ name }) => /^cache-control$/i.test(name)) && !mentions([...config, ...middleware], 'cache-control')
  const isNeedless = (header: SetHeader): boolean =>
    isDefault &&
    found.every((other) => !/^cache-control$/i.test(other.name) || onlyForbidsCaching(other)) &&
    onlyForbidsCaching(header)
  const needed = found.filter((header) => !isNeedless(header))
  const names = new Set(needed.map(({ name }) => name.toLowerCase()))
  // The middleware's header would now win.
  const isConstant = ({ at, call, name }: SetHeader): boolean =>
    isAlwaysMade(at, call, functions) && !mentions(middleware, name)
  if (names.size < needed.length || !needed.every(isConstant)) return undefined
  const file = project.source(page)!
  const own = found.filter(
    ({ at, call }) =>
      at.file === file && isAlwaysMade(at, call, functions) && tree.enclosingFunction(call) === functions[0]!.node,
  )
  const commentsOf = (header: SetHeader): string[] =>
    own.includes(header)
      ? file.commentsIn(commentsAbove(file, tree.parentOf(header.call)!)).map((comment) => file.textOf(comment))
      : []
  const headers = needed.map((header) => ({ name: header.name, value: header.value, comments: commentsOf(header) }))
  const rule = headers.length > 0 ? withHeaderRule(project, route, headers) : null
  if (rule === undefined) return undefined

  const edited =
    own.length > 0
      ? [
          {
            path: page,
            text: withoutCalls(
              file,
              own.map(({ call }) => call),
            ),
          },
        ]
      : []
  const remarks = found.map((header): Finding => {
    const message = `\`${header.name}\` ${needed.includes(header) ? 'is now set in next.config' : 'is left to Next.js, which forbids caching the page'}.`
    return { code: 'header-moved', ...placeAt(header.at), message }
  })
  return { changes: [...(rule ? [rule] : []), ...edited], remarks }
}

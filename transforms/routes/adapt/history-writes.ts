import type * as t from '@babel/types'
import { textsOf } from '../../../lib/analysis/constants.js'
import { isWrittenOut, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { FileChange } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { Edits } from '../../../lib/source/edits.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { unwrap, type Call } from '../../../lib/source/tree.js'
import { helperPath } from '../../shared/helpers/locate.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { isAbsent } from '../../shared/next/masked-urls.js'
import {
  entriesOf,
  hold,
  movesReaching,
  reachedByMoves,
  sourcesMatching,
  type Move,
  type Pass,
  type Stage,
} from '../pass.js'

const MAY_WRITE_HISTORY = /\b(push|replace)State\b/
const URL_HOOK = /^(use(SearchParams|Pathname)|\*)$/
const STATE = 'window.history.state'

const isHistoryState = ({ global }: Value): boolean => global === 'history.state'

/** Whether the first argument has the router's own state, by which Next.js takes the call for its own and ignores it. */
function hasRouterState(values: Values, state: Value): boolean {
  return values.of(state).every((value) => {
    const parts = isWrittenOut(value) && value.node.type === 'ObjectExpression' ? value.node.properties : []
    const spreads = parts.flatMap((part) => (part.type === 'SpreadElement' ? values.of(value, part.argument) : []))
    return [value, ...spreads].some(isHistoryState)
  })
}

/** The calls that change the path or the search, and that the App Router would follow. */
function followedWritesIn(values: Values, file: SourceFile): Call[] {
  return [...file.nodes('CallExpression'), ...file.nodes('OptionalCallExpression')].filter((call) => {
    const [state, , url] = call.arguments
    if (!state || isAbsent(file, url)) return false
    const isWrite = values
      .of(valueAt(file, call.callee))
      .some(({ global }) => /^history\.(push|replace)State$/.test(global ?? ''))
    const isHashOnly = (): boolean => textsOf(values, valueAt(file, url)).every((text) => text.startsWith('#'))
    return isWrite && !isHashOnly() && !hasRouterState(values, valueAt(file, state))
  })
}

/** Gives the call the router's state beside the app's own. False if the app's is not known to be an object. */
function addRouterState(values: Values, edits: Edits, state: t.Node): boolean {
  const { file } = edits
  const literal = unwrap(state)
  const [first] = literal.type === 'ObjectExpression' ? literal.properties : []
  const isObject = (value: Value): boolean => isWrittenOut(value) && value.node.type === 'ObjectExpression'
  if (first)
    edits.insert(first.start!, `...${STATE},${file.textOf({ start: literal.start! + 1, end: first.start }) || ' '}`)
  else if (literal.type === 'ObjectExpression' || isAbsent(file, state as t.Node | undefined))
    edits.replace(state, STATE)
  else if (values.of(valueAt(file, state)).every(isObject)) edits.wrap(state, `{ ...${STATE}, ...`, ' }')
  else return false
  return true
}

/** The files that the route runs and that would learn of the new URL. A helper counts, since it calls the hooks. */
function urlReadersOf(stage: Stage, move: Move): string[] {
  const { project } = stage
  return [...project.reachedFrom(entriesOf(stage, move))].filter((path) =>
    project
      .importsOf(path)
      .some(({ specifier, names }) => specifier === 'next/navigation' && names.some((name) => URL_HOOK.test(name))),
  )
}

/**
 * The Pages Router ignored `history.replaceState` and `pushState`, so code that tidied the address kept its query.
 * The App Router follows them, unless the call passes its state on.
 */
export const adaptHistoryWrites: Pass = (stage) => {
  const { project, before } = stage
  const values = valuesOf(project)
  const locationHelper = helperPath(project, 'navigation/current-url')
  const changes: FileChange[] = []
  const findings: Finding[] = []
  for (const file of sourcesMatching(project, reachedByMoves(stage), MAY_WRITE_HISTORY)) {
    const calls = followedWritesIn(values, file)
    const readers = new Map(
      (calls.length > 0 ? movesReaching(stage, file.path) : []).map((move) => [move, urlReadersOf(stage, move)]),
    )
    const affected = [...readers].flatMap(([move, paths]) =>
      paths.some((path) => path !== locationHelper) ? move : [],
    )
    if (affected.length === 0) continue
    // `useCurrentUrl`, and code that was under app/ already, count on the router following the call.
    const mustBeFollowed =
      [...readers.values()].flat().includes(locationHelper) ||
      before.routesReaching(file.path).some(({ router }) => router === 'app')
    const edits = new Edits(file)
    for (const call of calls)
      if (mustBeFollowed || !addRouterState(values, edits, call.arguments[0]!))
        findings.push(
          hold(
            stage,
            affected,
            'history-write',
            placeOf(file, call),
            `It calls \`${file.textOf(call.callee)}\` with a URL.`,
          ),
        )
    if (!edits.isEmpty) changes.push({ path: file.path, text: edits.toString() })
  }
  return { changes, findings }
}

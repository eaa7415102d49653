// What the app's own code wants to hear of a navigation. The helpers emit no more than that.
import type * as t from '@babel/types'
import { closureOf } from '../../../lib/analysis/closure.js'
import { HOLE, textsOf } from '../../../lib/analysis/constants.js'
import { readsOf } from '../../../lib/analysis/reads.js'
import { isWrittenOut, valueAt, type Value } from '../../../lib/analysis/value.js'
import type { Project } from '../../../lib/project/model.js'
import { dependencyListOf } from '../../../lib/source/hooks.js'
import { originOfBinding } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { callOf, findAll, isFunction, keyName, methodName, stringValue } from '../../../lib/source/tree.js'
import { isHelperFile } from '../helpers/locate.js'
import { valuesOf } from './app-values.js'
import { helperReferences } from './helper-uses.js'
import { isTestFile } from './test-files.js'

const MAY_LISTEN = /Change(Start|Complete|Error)|HistoryChange|beforePopState|useNavigationEvents/
const EVENT = /^((route|hash)Change(Start|Complete|Error)|beforeHistoryChange)$/
const LISTENING_MEMBER = /^(beforePopState|onRouteChange(Start|Complete|Error))$/
const LISTENING_HELPER = /^(beforePopState|useNavigationEvents)$/

/** The events that a file names, and the other ways in which it listens, such as `beforePopState`. */
function namesIn(file: SourceFile): string[] {
  const texts = [...file.nodes('StringLiteral'), ...file.nodes('TemplateLiteral')]
  const members = [
    ...file.nodes('MemberExpression'),
    ...file.nodes('OptionalMemberExpression'),
    ...file.nodes('ObjectPattern').flatMap(({ properties }) => properties),
  ]
  return [
    ...texts.map((text) => stringValue(text) ?? '').filter((text) => EVENT.test(text)),
    ...members.map((member) => keyName(member) ?? '').filter((key) => LISTENING_MEMBER.test(key)),
    ...file.bindings
      .map((item) => originOfBinding(file, item)?.name ?? '')
      .filter((name) => LISTENING_HELPER.test(name)),
  ]
}

const listeningFiles = (project: Project): SourceFile[] =>
  project
    .sourceFilesMatching(MAY_LISTEN)
    .filter((path) => !isHelperFile(project, path) && !isTestFile(path))
    .flatMap((path) => project.source(path) ?? [])
    .filter((file) => namesIn(file).length > 0)

/** Whether the app's own code listens to navigations, in the old way or through the helpers. */
export const hasListeners = (project: Project): boolean => listeningFiles(project).length > 0

/** The events that `navigationEvents` is called with. `HOLE` stands for one that is computed, or chosen by a package. */
function eventsOfEmitter(project: Project): string[] {
  const values = valuesOf(project)
  return helperReferences(project, 'navigation/events', 'navigationEvents')
    .flatMap((reference) => readsOf(values, reference))
    .filter(({ file, node, end }) => end !== 'tested' && !dependencyListOf(file, node))
    .flatMap((read) => {
      const event = read.end === 'called' ? callOf(read.node)?.arguments[0] : undefined
      return event ? textsOf(values, { file: read.file, args: read.args, node: event }) : [HOLE]
    })
}

const hasThrow = (node: t.Node): boolean => findAll(node, 'ThrowStatement').length > 0

function mayThrow(project: Project, handler: Value): boolean {
  if (!isWrittenOut(handler)) return !!handler.isUnknown
  const { units } = closureOf(project, [handler])
  return hasThrow(handler.node) || [...units.values()].some((own) => [...own].some(hasThrow))
}

/** Whether the file may listen for a start with a function that throws, which is how a navigation was cancelled. */
function mayCancelIn(project: Project, file: SourceFile): boolean {
  const values = valuesOf(project)
  const mayBeStart = (event: t.Node): boolean =>
    textsOf(values, valueAt(file, event)).some((text) => text.endsWith('Start') || text.includes(HOLE))
  return [...file.nodes('CallExpression'), ...file.nodes('OptionalCallExpression')].some((call) => {
    const [event, handler] = call.arguments
    if (methodName(call) !== 'on' || !event || !handler || !mayBeStart(event)) return false
    // The handler may call another function of its component.
    return hasThrow(file.program) || values.of(valueAt(file, handler)).some((value) => mayThrow(project, value))
  })
}

/** The files with a guard such as "You have unsaved changes". */
export const cancellingFilesOf = (project: Project): string[] =>
  listeningFiles(project).flatMap((file) => (mayCancelIn(project, file) ? file.path : []))

/** Whether a handler in the file may take `{ shallow }`, which follows the URL. */
function readsDetailsIn(project: Project, file: SourceFile): boolean {
  const values = valuesOf(project)
  const takesMore = (handler: Value): boolean =>
    isWrittenOut(handler) && isFunction(handler.node)
      ? handler.node.params.length > 1 || handler.node.params[0]?.type === 'RestElement'
      : !!handler.isUnknown
  return [...file.nodes('CallExpression'), ...file.nodes('OptionalCallExpression')].some(
    (call) =>
      methodName(call) === 'on' && !!call.arguments[1] && values.of(valueAt(file, call.arguments[1])).some(takesMore),
  )
}

export interface Listening {
  /** For anything but the completion, so that links and pushes must announce themselves. */
  hearsStart: boolean
  hearsErrors: boolean
  /** Also for hash changes, `beforeHistoryChange`, or events that cannot be told. */
  hearsEveryEvent: boolean
  guardsBack: boolean
  mayCancel: boolean
  readsDetails: boolean
}

export function listeningOf(project: Project): Listening {
  const files = listeningFiles(project)
  const names = [...files.flatMap(namesIn), ...eventsOfEmitter(project)]
  const isOpaque = names.some((name) => name.includes(HOLE) || name === 'useNavigationEvents')
  const guardsBack = names.includes('beforePopState')
  const subscribers = helperReferences(project, 'navigation/events', 'navigationEvents').map(({ file }) => file)
  return {
    hearsStart: names.some((name) => name !== 'routeChangeComplete'),
    hearsErrors: names.some((name) => !/^routeChange(Start|Complete)$/.test(name)),
    hearsEveryEvent: names.some((name) => !/^(routeChange(Start|Complete|Error)|beforePopState)$/.test(name)),
    guardsBack,
    readsDetails: guardsBack || isOpaque || [...files, ...subscribers].some((file) => readsDetailsIn(project, file)),
    mayCancel:
      guardsBack || isOpaque || [...new Set([...files, ...subscribers])].some((file) => mayCancelIn(project, file)),
  }
}

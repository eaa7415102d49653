import type * as t from '@babel/types'
import type { Finding } from '../../lib/findings/catalogue.js'
import type { Project } from '../../lib/project/model.js'
import type { FileResult } from '../../lib/run/each-file.js'
import { Edits } from '../../lib/source/edits.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { insertAfter } from '../../lib/source/statements.js'
import { quoted } from '../../lib/source/style.js'
import { callOf, isCall, isFunction } from '../../lib/source/tree.js'
import { findEffects, functionBehind } from '../shared/effects/effect.js'
import { Obstacle } from '../shared/next/obstacle.js'
import { addController, needsSpreading } from './cleanup.js'
import { cureOf } from './cures.js'
import type { Callee } from './forwarding.js'
import { catchAbort, catchInside, catchLoosePromise, guardFinalizer, guardHandler } from './guards.js'
import type { Plan } from './plan.js'
import { addSignalOption, addSignalParameter, parameterName, signalArguments, signalAt } from './signal.js'
import { isIdleWhenStale } from './ignore-flags.js'
import { writeChecks } from './write-checks.js'
import { Writer } from './writer.js'

const TEST_OR_STORY =
  /(^|[\\/])(__tests__|__mocks__|cypress|e2e|\.storybook)[\\/]|\.(\w*test|spec|cy|stories|story)\.[cm]?[jt]sx?$/

/** A look at the text alone, which spares most files a parse. */
export const mayFetchInEffect = (path: string, text: string): boolean =>
  !TEST_OR_STORY.test(path) &&
  /use(Layout)?Effect/.test(text) &&
  /\b(fetch|await|then|finally)\b|\.catch\b|axios/.test(text)

/** Turns `setInterval(load, 1000)` into a call that passes the signal, catches the abort, or both. */
function wrapTimerCallback(writer: Writer, plan: Plan, use: t.Node): void {
  const ending = plan.flow.loose.has(use) ? catchAbort(writer, signalAt(plan, use), use, writer.marginOf(use)) : []
  writer.edits.replace(use, '() => ', use, `(${signalArguments(plan, use).join(', ')})`, ...ending)
}

function threadSignal(writer: Writer, plan: Plan): void {
  for (const read of plan.reads)
    if (writer.claim(read.call.callee)) addSignalOption(writer, read, signalAt(plan, read.call).value)
  for (const forward of plan.forwards.filter(({ call }) => writer.claim(call.callee))) {
    const { call, isOption } = forward
    const { value } = signalAt(plan, call)
    if (isOption) addSignalOption(writer, forward, value)
    else writer.append(call, call.arguments, [value])
  }
  for (const outer of plan.outerFunctions) {
    if (writer.claim(outer.fn)) addSignalParameter(writer, outer)
    for (const use of outer.shielded) if (writer.claim(use)) writer.edits.wrap(use, '() => ', '()')
    for (const use of outer.uses.filter((node) => writer.claim(node))) {
      const call = callOf(use)
      if (call) writer.append(call, call.arguments, signalArguments(plan, use))
      else wrapTimerCallback(writer, plan, use)
    }
  }
}

/** Comes before the other edits, since it indents the code that they are in. */
function catchInCallbacks(writer: Writer, plan: Plan): void {
  for (const node of plan.flow.loose) {
    if (isFunction(node) && writer.claim(node)) catchInside(writer, node, signalAt(plan, node))
  }
}

function silenceAbort(writer: Writer, plan: Plan): void {
  const { handlers, finalizers, loose } = plan.flow
  const needsGuard = (node: t.Node): boolean => !isIdleWhenStale(plan.effect, node)
  for (const [node, how] of handlers) {
    const rethrows = how === 'rethrow'
    if ((rethrows || needsGuard(node)) && writer.claim(node)) guardHandler(writer, node, signalAt(plan, node), rethrows)
  }
  for (const node of finalizers)
    if (needsGuard(node) && writer.claim(node)) guardFinalizer(writer, node, signalAt(plan, node))
  for (const node of [...loose].filter((item) => writer.claim(item))) {
    if (!isCall(node) && functionBehind(writer.file, node)) wrapTimerCallback(writer, plan, node)
    else catchLoosePromise(writer, node, signalAt(plan, node))
  }
  for (const { code, after } of plan.resets) {
    if (!after || !writer.claim(after)) continue
    const listener = `${quoted('abort', writer.file.style)}, () => ${code}`
    insertAfter(writer.edits, after, [
      `${signalAt(plan, after).access}addEventListener(${listener})${writer.semicolon}`,
    ])
  }
}

/** Without a project, other files are not seen: what they give is only ignored, and the version of axios is not checked. */
export function addAborts(
  file: SourceFile,
  project?: Project,
  canEdit: (path: string) => boolean = () => false,
): FileResult & { callees: Callee[] } {
  const plans: Plan[] = []
  const findings: Finding[] = []
  for (const effect of findEffects(file, project)) {
    const plan = cureOf(effect, plans, canEdit)
    if (plan instanceof Obstacle) findings.push({ code: plan.code, ...plan.place, message: plan.message })
    else if (plan) plans.push(plan)
  }
  const writer = new Writer(new Edits(file))
  for (const plan of plans) {
    const { fn } = plan.effect
    if (needsSpreading(fn) && !writer.startsLine(fn.body)) writer.deepen(fn.body)
    catchInCallbacks(writer, plan)
    threadSignal(writer, plan)
    writeChecks(writer, plan)
    silenceAbort(writer, plan)
    addController(writer, plan)
  }
  const callees = plans.flatMap(({ forwards }) => forwards.flatMap(({ callee }) => callee ?? []))
  return { text: writer.edits.toString(), findings, callees }
}

/** The text of a file whose functions are to take an optional signal. */
export function addSignalParameters(callees: Callee[]): string {
  const writer = new Writer(new Edits(callees[0]!.file))
  for (const { file, fn, request } of callees.filter((callee) => writer.claim(callee.fn))) {
    addSignalParameter(writer, { fn, isOptional: true })
    addSignalOption(writer, request, parameterName(file, fn))
  }
  return writer.edits.toString()
}

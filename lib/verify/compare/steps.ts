import type { Build } from '../app/manifests.js'
import { SERVER_ACTION } from '../click/intercept.js'
import type { Step } from '../click/steps.js'
import { routeOf, shapeOf } from '../crawl/urls.js'
import type { Change, ClickAspect, Observed, Pair } from '../model.js'
import { compareCookies } from './headers.js'
import { changeOf, hunksOf, joined, NO_LINES, type Lines } from './lines.js'
import { steady } from './noise.js'
import { compareTitles, differenceOf } from './served.js'
import { compareErrors } from './shown.js'

export interface StepFacts {
  builds: Pair<Build>
  /** The URLs that are known to answer 404. */
  missing: Set<string>
  /** The shapes of the lines that differ or vary with no click at all. */
  known: Set<string>
  /** What the base shows when it is opened at the URL that the step led to. */
  mountedAnew?: Observed
}

/** What a page shows for as long as its state lasts, unlike what happens once. */
const STATE_ASPECTS = ['click-title', 'click-text', 'click-fields', 'click-classes'] as const
const CRASH_SCREEN = /^(Application error: a (client|server)-side exception|This page couldn.t load$)/

/** `Updated at 10:42` stands for every other time of day, and `POST /log with {…}` for every other body. */
export const shapeOfLine = (line: string): string => line.replace(/^([A-Z]+ \S+ with) .*/, '$1').replace(/\d+/g, '0')

const hasCrashed = (seen: Observed): boolean => seen['click-text'].some((line) => CRASH_SCREEN.test(line))
const pathOf = (url: string): string => url.replace(/[?#].*/, '')

/** Text that is transparent on both sides, as it is until a scroll or a hover reveals it, counts as shown on both. */
function visibleText(seen: Observed, other: Observed): string[] {
  const hidden = seen.transparentInView.filter((line) => !other.transparent.includes(line))
  return seen['click-text'].filter((line) => {
    const index = hidden.indexOf(line)
    if (index >= 0) hidden.splice(index, 1)
    return index < 0
  })
}

function linesOf(kind: ClickAspect, { before, after }: Pair<Observed>, known: Set<string>): Lines {
  const read = (seen: Observed, other: Observed): string[] =>
    (kind === 'click-text' ? visibleText(seen, other) : seen[kind]).filter((line) => !known.has(shapeOfLine(line)))
  return { before: read(before, after), after: read(after, before) }
}

/** The lines of the page's state that only one side has. */
export const linesThatDiffer = (seen: Pair<Observed>, known: Set<string>): string[] =>
  STATE_ASPECTS.flatMap((kind) => {
    const { before, after } = joined(hunksOf(linesOf(kind, seen, known)))
    return kind === 'click-title' && before.length === 0 ? [] : [...before, ...after]
  })

/** Whether the step went from `/books/1` to `/books/2`, where app/ mounts the page anew. */
export function isParamChange({ from, 'click-url': [to] }: Observed, { builds }: StepFacts): boolean {
  const route = routeOf(pathOf(from), builds.after)
  return Boolean(route?.isAppPage) && pathOf(from) !== pathOf(to!) && route === routeOf(pathOf(to!), builds.after)
}

function compareLoads(lines: Lines, { from, 'click-url': [to] }: Observed, { builds, missing }: StepFacts): Change[] {
  if (lines.after.length === lines.before.length) return []
  if (lines.after.length < lines.before.length) return changeOf('click-loads', 'gain', 'are fewer', lines)
  const [start, end] = [from, to!].map((url) => (missing.has(url) ? undefined : routeOf(pathOf(url), builds.after)))
  if (!start || !end) return changeOf('click-loads', 'notice', 'are more, on the way to or from a 404 page', lines)
  return start.isAppPage === end.isAppPage
    ? changeOf('click-loads', 'difference', 'are more', lines)
    : changeOf('click-loads', 'notice', 'are more, between pages/ and app/ (crosses-routers)', lines)
}

/** Only a route that was per request before counts: one that has become so is reported by its rendering. */
function compareRuns({ before, after }: Lines, url: string, { builds }: StepFacts): Change[] {
  const own = routeOf(pathOf(url), builds.after)?.pattern
  const wasStatic = builds.before.routes.filter(({ rendering }) => rendering !== 'dynamic')
  const expected = [...before, ...wasStatic.map(({ pattern }) => pattern), own ?? ''].map(shapeOf)
  const added = after.filter((route) => !expected.includes(shapeOf(route)))
  return changeOf('click-runs', 'difference', 'now run when the page is only viewed', { before: [], after: added })
}

/** Turns a difference in the page's state into a notice, where a documented reset of that state explains it. */
function excuseReset(change: Change, loads: Change[], { mountedAnew }: StepFacts): Change {
  if (change.verdict !== 'difference') return change
  if (loads.some(({ verdict }) => verdict !== 'difference'))
    return { ...change, verdict: 'notice', message: 'changed, because only one side loaded a new document' }
  const anew = mountedAnew?.[change.kind as ClickAspect]
  const isReset =
    anew && change.after.every((line) => anew.includes(line)) && !change.before.some((line) => anew.includes(line))
  return isReset ? { ...change, verdict: 'notice', message: 'started over with the param (remount-on-param)' } : change
}

/** Compares what one step led to on both sides, in one or more tries. */
export function compareStep(tries: Pair<Observed>[], step: Step, facts: StepFacts): Change[] {
  const unstable: Change[] = []
  const read = (kind: ClickAspect): Lines => {
    const all = tries.map((seen) => linesOf(kind, seen, facts.known))
    const result = steady(kind, { before: all.map(({ before }) => before), after: all.map(({ after }) => after) })
    unstable.push(...result.unstable)
    return result.lines
  }
  const plain = (kind: ClickAspect): Change[] => differenceOf(kind, read(kind))
  const notice = (kind: ClickAspect, message: string): Change[] => [{ kind, verdict: 'notice', message, ...NO_LINES }]
  const effects = (): Change[] => [
    ...compareCookies('click-cookies', read('click-cookies')),
    ...plain('click-requests'),
    ...plain('click-opens'),
  ]
  const { before, after } = tries[0]!

  // The text, the title and the errors of a page that was only opened are compared with those of every other page.
  if (step.action === 'open') {
    const runs = compareRuns(read('click-runs'), after['click-url'][0]!, facts)
    return [...plain('click-fields'), ...plain('click-classes'), ...effects(), ...runs, ...unstable]
  }
  if (tries.some((seen) => seen.after['click-control'].length > 0)) {
    const lost = { before: read('click-control').after, after: [] }
    return [...changeOf('click-control', 'difference', 'is gone or covered', lost), ...unstable]
  }
  if (after['click-requests'].includes(SERVER_ACTION) && before['click-requests'].length > 0)
    return notice('click-requests', 'goes to a Server Action, which is not run, so what follows is not compared')
  if (hasCrashed(before) && hasCrashed(after)) return notice('click-errors', 'end the page on both sides')
  if (hasCrashed(before)) return [{ kind: 'click-errors', verdict: 'gain', message: 'are gone', ...NO_LINES }]

  const errors = compareErrors('click-errors', read('click-errors'))
  const elsewhere = plain('click-url')
  if (elsewhere.length > 0) return [...elsewhere, ...errors, ...unstable]
  const loads = compareLoads(read('click-loads'), after, facts)
  const state = STATE_ASPECTS.flatMap((kind) =>
    kind === 'click-title' ? compareTitles(kind, read(kind)) : plain(kind),
  )
  const excused = hasCrashed(after) ? state : state.map((change) => excuseReset(change, loads, facts))
  return [...errors, ...excused, ...loads, ...effects(), ...unstable]
}

/** Whether the sides are in different states after a step, so that a further one would only show the same again. */
export const endsJourney = (changes: Change[], { before }: Pair<Observed>): boolean =>
  hasCrashed(before) ||
  changes.some(({ kind, verdict }) =>
    kind === 'click-requests' ? verdict === 'notice' : verdict !== 'gain' || kind === 'click-loads',
  )

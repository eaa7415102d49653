import { printable, type Display } from '../../report/display.js'
import {
  changesOf,
  outcomeOfRoute,
  hasDifference,
  type Change,
  type Outcome,
  type RouteResult,
  type Verification,
} from '../model.js'
import { conclusionOf, gapsOf, groupChanges, headingOf, placesOf, renderingOf } from './wording.js'

type Colors = Display['colors']

const MAX_LINES = 4
const MAX_WIDTH = 110
const COLORS = { different: 'red', unstable: 'yellow', notice: 'cyan', same: 'green', unchecked: 'yellow' } as const

function resultOf(route: RouteResult, outcome: Outcome): string {
  if (outcome === 'unchecked') return 'no URL'
  const verdict = outcome === 'different' ? 'difference' : outcome
  const kinds = new Set(changesOf(route).flatMap((change) => (change.verdict === verdict ? change.kind : [])))
  return kinds.size > 0 ? `${outcome}: ${[...kinds].join(', ')}` : outcome
}

function tableLines({ routes }: Verification, colors: Colors): string[] {
  const head = ['Route', 'URLs', 'Rendering']
  const rows = routes.map((route) => [printable(route.route), String(route.pages.length), renderingOf(route)])
  const widths = head.map((title, column) => Math.max(title.length, ...rows.map((row) => row[column]!.length)))
  const lineOf = (cells: string[]): string =>
    cells.map((cell, column) => cell[column === 1 ? 'padStart' : 'padEnd'](widths[column]!)).join('  ')
  return [
    colors.dim(`${lineOf(head)}  Result`),
    ...routes.map((route, index) => {
      const outcome = outcomeOfRoute(route)
      return `${lineOf(rows[index]!)}  ${colors[COLORS[outcome]](resultOf(route, outcome))}`
    }),
  ]
}

/** A long line is cut around the place where it parts from its counterpart. */
function excerpt(line: string, other = ''): string {
  if (line.length <= MAX_WIDTH) return line
  let shared = 0
  while (shared < line.length && line[shared] === other[shared]) shared++
  const start = shared > MAX_WIDTH - 30 ? shared - 30 : 0
  return `${start > 0 ? '…' : ''}${line.slice(start, start + MAX_WIDTH)}${start + MAX_WIDTH < line.length ? '…' : ''}`
}

function diffLines({ before, after }: Change, colors: Colors): string[] {
  const side = (lines: string[], others: string[], sign: string): string[] => [
    ...lines.slice(0, MAX_LINES).map((line, index) => `${sign} ${printable(excerpt(line, others[index]))}`),
    ...(lines.length > MAX_LINES ? [`${sign} … and ${lines.length - MAX_LINES} more`] : []),
  ]
  return [...side(before, after, '-').map(colors.red), ...side(after, before, '+').map(colors.green)].map(
    (line) => `  ${line}`,
  )
}

function differenceLines(verification: Verification, colors: Colors): string[] {
  const byPlaces = new Map<string, Change[]>()
  for (const group of groupChanges(verification, 'difference')) {
    byPlaces.set(placesOf(group), [...(byPlaces.get(placesOf(group)) ?? []), group.change])
  }
  return [...byPlaces].flatMap(([places, changes]) => [
    colors.bold(printable(places)),
    ...changes.flatMap((change, index) => {
      const { steps = [] } = change
      const isNew = String(steps) !== String(changes[index - 1]?.steps)
      const indent = steps.length > 0 ? '    ' : '  '
      return [
        ...(isNew ? steps.map((step, number) => `  ${number + 1}. ${printable(step)}`) : []),
        ...[headingOf(change), ...diffLines(change, colors)].map((line) => indent + line),
      ]
    }),
  ])
}

/** The table of routes, a short diff for each difference, and what was left out. */
export function renderTerminal(verification: Verification, colors: Colors): string {
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [colors.bold(title), ...lines.map((line) => `  ${line}`)] : []
  const listed = (verdict: Change['verdict']): string[] =>
    groupChanges(verification, verdict).map((group) => `${headingOf(group.change)}: ${printable(placesOf(group))}`)
  const gains = groupChanges(verification, 'gain').map(
    ({ change, places }) => `${headingOf(change)} (${places.length})`,
  )
  return [
    tableLines(verification, colors),
    section(colors.red('Differences'), differenceLines(verification, colors)),
    section(colors.yellow('Unstable'), listed('unstable')),
    section(colors.cyan('Notices'), listed('notice')),
    section(colors.green('Gains'), gains),
    section('Not checked', gapsOf(verification).map(printable)),
    [colors.bold(colors[hasDifference(verification) ? 'red' : 'green'](printable(conclusionOf(verification))))],
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n')
}

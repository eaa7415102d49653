import { adviceOn, blocks, standingOf, type Standing } from '../findings/acceptance.js'
import { CATALOGUE, type Finding } from '../findings/catalogue.js'
import { hasMarker } from '../project/helper-marks.js'
import type { FileOutcome } from '../run/lineage.js'
import type { Migration } from '../run/migrate.js'
import type { RouteOutcome } from '../run/step.js'
import { counted, printable, type Display } from './display.js'
import { describeFreed, planFixes, upperBoundNote, type Fix } from './fixes.js'
import { describeNeed } from './helpers.js'
import { rankFindings, type FindingGroup } from './ranking.js'
import { standstillOf, type Standstill } from './standstill.js'

export type Mode = 'write' | 'preview' | 'check'

const MAX_FILES = 12
const MAX_ROUTES = 25
const MAX_KINDS = 5
const MAX_FIXES = 8
const MAX_PLACES = 3
const MAX_ROUTE_NAMES = 3

const SECTIONS: [Standing, string, 'red' | 'yellow' | 'cyan'][] = [
  ['error', 'Errors', 'red'],
  ['blocker', 'Left as it is', 'yellow'],
  ['accepted', 'Accepted', 'yellow'],
  ['notice', 'Worth knowing', 'cyan'],
]

function capped<Item>(items: Item[], max: number, render: (item: Item) => string[], indent: string): string[] {
  // "and 1 more" would take the room of the item that it hides.
  const shown = items.length > max + 1 ? items.slice(0, max) : items
  const rest = shown === items ? [] : [`… and ${items.length - max} more (--json lists all)`]
  return [...shown.flatMap(render), ...rest].map((line) => indent + line)
}

function standstillLines(standstill: Standstill | undefined, { colors, prefix }: Display): string[] {
  if (!standstill) return []
  const causes = standstill.causes.map(({ code, routeCount, findings: [first] }) => {
    const place = `${prefix}${first!.file}:${first!.line}  ${first!.message}`
    return `  ${colors.bold(code)} holds ${routeCount}: ${printable(place)}`
  })
  return [colors.bold(colors.yellow(standstill.headline)), ...causes, ...standstill.edits]
}

/** Apart from the other files, which they would crowd out. */
function helperLines(migration: Migration, mode: Mode, { colors, prefix }: Display): string[] {
  const changed = new Set(migration.files.map(({ path }) => path))
  const helpers = changed.size > 0 ? migration.helpers(mode === 'write').filter(({ path }) => changed.has(path)) : []
  if (helpers.length === 0) return []
  const width = Math.max(...helpers.map(({ path }) => (prefix + path).length))
  const row = (path: string, lines: string, reason: string): string =>
    `  ${path.padEnd(width)}  ${lines.padStart('Lines'.length)}  ${reason}`
  const total = helpers.reduce((sum, { lines }) => sum + lines, 0)
  return [
    `${colors.bold('Helpers')}: ${counted(helpers.length, 'file')}, ${counted(total, 'line')}. A run removes one that nothing needs any more.`,
    colors.dim(row('Helper', 'Lines', 'Needed by')),
    ...helpers.map((use) =>
      printable(
        row(
          prefix + use.path,
          String(use.lines),
          describeNeed(use, (place) => prefix + place),
        ),
      ),
    ),
  ]
}

function changeLines({ files, before, after }: Migration, mode: Mode, display: Display): string[] {
  const { colors, prefix } = display
  if (files.length === 0) return [colors.bold('Nothing to change.')]
  const counts = (['modified', 'moved', 'created', 'deleted'] as const)
    .map((action) => ({ action, count: files.filter((file) => file.action === action).length }))
    .flatMap(({ action, count }) => (count > 0 ? `${count} ${action}` : []))
  const title = `${mode === 'write' ? 'Changed' : 'Would change'} ${counted(files.length, 'file')}`
  const describe = ({ path, action, from }: FileOutcome): string[] => [
    `${colors.dim(action.padEnd(8))} ${printable(`${from === undefined ? '' : `${prefix}${from} → `}${prefix}${path}`)}`,
  ]
  const own = files.filter(({ path, action }) => !hasMarker((action === 'deleted' ? before : after).text(path)))
  const removed = files.filter((file) => file.action === 'deleted' && !own.includes(file))
  return [
    `${colors.bold(title)}: ${counts.join(', ')}.`,
    ...capped(own, MAX_FILES, describe, '  '),
    ...(removed.length > 0 ? [`  ${colors.dim('deleted ')} ${counted(removed.length, 'helper')}`] : []),
  ]
}

function routeLines(routes: RouteOutcome[], { colors }: Display): string[] {
  if (routes.length === 0) return []
  const stayed = routes.filter(({ status }) => status === 'stayed')
  const moved = routes.filter(({ status }) => status === 'moved')
  const rows = [...stayed, ...moved]
  const width = Math.max('Route'.length, ...rows.slice(0, MAX_ROUTES + 1).map(({ route }) => route.length))
  const describe = ({ route, status, rendering, reasons }: RouteOutcome): string[] => {
    const why = (reasons[0] ?? '') + (reasons.length > 1 ? ` (and ${reasons.length - 1} more)` : '')
    const state = colors[status === 'moved' ? 'green' : 'yellow'](status.padEnd(6))
    return [`${printable(route).padEnd(width)}  ${state}  ${rendering.padEnd(9)}  ${printable(why)}`.trimEnd()]
  }
  return [
    `${colors.bold('Routes')}: ${moved.length} moved, ${stayed.length} stayed.`,
    colors.dim(`  ${'Route'.padEnd(width)}  Status  Rendering  Why`),
    ...capped(rows, MAX_ROUTES, describe, '  '),
  ]
}

function placeLines({ file, line, message, routes = [], chain = [] }: Finding, { colors, prefix }: Display): string[] {
  const more = routes.length > MAX_ROUTE_NAMES ? ` and ${routes.length - MAX_ROUTE_NAMES} more` : ''
  const details = [
    ...(routes.length > 0 ? [`Routes: ${routes.slice(0, MAX_ROUTE_NAMES).join(', ')}${more}`] : []),
    ...(chain.length > 1 ? [`Imported through: ${chain.join(' → ')}`] : []),
  ]
  return [
    printable(`${prefix}${file}:${line}  ${message}`),
    ...details.map((text) => `  ${colors.dim(printable(text))}`),
  ]
}

/** Each code with its first places. */
function findingLines(findings: Finding[], display: Display): string[] {
  const describe = ({ code, findings: places, routeCount }: FindingGroup): string[] => {
    const holds = routeCount > 0 && blocks(places[0]!) ? `, holds back ${counted(routeCount, 'route')}` : ''
    return [
      `${display.colors.bold(code)} (${places.length}${holds}): ${CATALOGUE[code].meaning}`,
      ...capped(places, places[0]!.isAccepted ? Infinity : MAX_PLACES, (finding) => placeLines(finding, display), '  '),
      `  ${adviceOn(places).join(': ')}`,
    ]
  }
  return capped(rankFindings(findings), findings[0]!.isAccepted ? Infinity : MAX_KINDS, describe, '  ')
}

function fixLines(fixes: Fix[], { colors }: Display): string[] {
  if (fixes.length === 0) return []
  const width = Math.max(...fixes.map(({ code }) => code.length))
  const row = (fix: string, alone: string, together: string): string =>
    `${fix.padEnd(width)}  ${alone.padEnd('up to 1000'.length)}  ${together}`
  const describe = ({ code, freesAlone, freesWithEarlier }: Fix): string[] => [
    row(code, describeFreed(freesAlone), describeFreed(freesWithEarlier)),
  ]
  return [
    colors.bold('Routes that each fix frees'),
    colors.dim(`  ${row('Fix', 'Alone', 'Together with those above')}`),
    ...capped(fixes, MAX_FIXES, describe, '  '),
    ...upperBoundNote(fixes).map((note) => colors.dim(`  ${note}`)),
  ]
}

function nextLines(hasChanges: boolean, findings: Finding[], mode: Mode, { prefix }: Display): string[] {
  const hasLeftovers = findings.some(blocks)
  if (!hasChanges) return hasLeftovers ? ['Next: settle what is listed above, and run again.'] : []
  if (mode === 'check') return ['Nothing was written. Next: see the diff with --dry-run, or run without --check.']
  const upgrade = findings.some(({ code }) => code === 'old-next') ? 'upgrade Next.js, then ' : ''
  if (mode === 'preview') return [`Nothing was written. Next: ${upgrade}run again without --dry-run.`]
  const rerun = hasLeftovers ? ' Then settle what is listed above, and run again.' : ''
  const folder = prefix.replace(/\/$/, '')
  const argument = folder && ` ${/^[\w./@-]+$/.test(folder) ? folder : JSON.stringify(folder)}`
  return [
    `Next: read the diff, run your tests, and commit.${rerun}`,
    `Before you commit, see that the app builds and behaves the same: pages-to-app verify${argument}`,
  ]
}

/** What changed, what is left and where, and what to do next. */
export function renderSummary(migration: Migration, mode: Mode, display: Display, willCommit = false): string {
  const { colors } = display
  const findings = mode === 'write' ? migration.findingsAfterWrite : migration.findings
  const findingSections = SECTIONS.map(([standing, title, color]) => {
    const found = findings.filter((finding) => standingOf(finding) === standing)
    return found.length > 0 ? [colors.bold(colors[color](title)), ...findingLines(found, display)] : []
  })
  return [
    standstillLines(standstillOf(migration, findings), display),
    changeLines(migration, mode, display),
    helperLines(migration, mode, display),
    routeLines(migration.routes, display),
    ...findingSections,
    fixLines(planFixes(migration.routes), display),
    nextLines(migration.files.length > 0 && !willCommit, findings, mode, display),
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n')
}

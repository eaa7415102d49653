import { adviceOn, blocks, standingOf, type Standing } from '../findings/acceptance.js'
import { CATALOGUE, type Finding } from '../findings/catalogue.js'
import type { Place, Project } from '../project/model.js'
import type { HelperUse } from '../run/helper-uses.js'
import type { Migration } from '../run/migrate.js'
import type { RouteOutcome } from '../run/step.js'
import { counted, printable } from './display.js'
import { describeFreed, planFixes, upperBoundNote, type Fix } from './fixes.js'
import { describeNeed } from './helpers.js'
import { rankFindings, type FindingGroup } from './ranking.js'
import { standstillOf, type Standstill } from './standstill.js'

export const PLAN_TITLE = '# Migration plan'

const MAX_LINE_LENGTH = 160

const SECTIONS: [Standing, string][] = [
  ['error', 'Errors'],
  ['blocker', 'Blockers'],
  ['accepted', 'Accepted'],
  ['notice', 'Notices'],
]

/** Any text as a code span: its fence is longer than any run of backticks in it. */
function code(text: string): string {
  const safe = printable(text)
  const fence = '`'.repeat(Math.max(0, ...(safe.match(/`+/g) ?? []).map(({ length }) => length)) + 1)
  return /^[` ]|[` ]$/.test(safe) ? `${fence} ${safe} ${fence}` : fence + safe + fence
}

/** A message quotes the app's code, between backticks or not. None of it may become markup. */
function prose(message: string): string {
  const escaped = (text: string): string => printable(text).replace(/[\\`*_[\]<>&|~!#$@:]|(?<=www)\./g, '\\$&')
  return message
    .split(/`([^`]+)`/)
    .map((part, position) => (position % 2 === 0 ? escaped(part) : code(part)))
    .join('')
}

// A table cell ends at a bar even inside a code span.
const row = (cells: string[]): string => `| ${cells.map((cell) => cell.replace(/(\\*)\|/g, '$1$1\\|')).join(' | ')} |`

const table = (head: string[], rows: string[][]): string[] => [
  row(head),
  row(head.map(() => '---')),
  ...rows.map(row),
  '',
]

const sourceAt = (project: Project, { file, line }: Place): string | undefined =>
  project.text(file)?.split('\n')[line - 1]?.trim().slice(0, MAX_LINE_LENGTH)

function placeLines(project: Project, { file, line, message, routes = [], chain = [] }: Finding): string[] {
  const source = sourceAt(project, { file, line })
  const details = [
    ...(source && line > 1 ? [code(source)] : []),
    ...(chain.length > 1 ? [`Imported through ${chain.map(code).join(' → ')}`] : []),
    ...(routes.length > 0 ? [`${counted(routes.length, 'route')}: ${routes.map(code).join(', ')}`] : []),
  ]
  return [`- ${code(`${file}:${line}`)} ${prose(message)}`, ...details.map((detail) => `  - ${detail}`)]
}

function groupLines(project: Project, { code: name, findings, routeCount }: FindingGroup): string[] {
  const [label, advice] = adviceOn(findings)
  const extent =
    routeCount > 0
      ? `${blocks(findings[0]!) ? 'holds back ' : ''}${counted(routeCount, 'route')}`
      : counted(findings.length, 'place')
  return [
    `### ${code(name)}: ${extent}`,
    '',
    CATALOGUE[name].meaning,
    '',
    `**${label}:** ${advice}`,
    '',
    ...findings.flatMap((finding) => placeLines(project, finding)),
    '',
  ]
}

function overview({ files, routes }: Migration, blockers: FindingGroup[], isWritten: boolean): string[] {
  const moved = routes.filter(({ status }) => status === 'moved').length
  const [moves, changes] = isWritten ? ['moved', 'changed'] : ['would move', 'would change']
  const ranking = blockers.map(({ code: name, routeCount, findings }) => [
    code(name),
    String(routeCount),
    String(findings.length),
  ])
  return [
    `**${moved} of ${counted(routes.length, 'route')} ${moves}** to \`app/\`, and ${counted(files.length, 'file')} ${changes}.`,
    '',
    ...(ranking.length > 0 ? table(['Blocker', 'Routes held back', 'Places'], ranking) : []),
  ]
}

function standstillLines(standstill: Standstill | undefined): string[] {
  if (!standstill) return []
  const causes = standstill.causes.map(
    ({ code: name, routeCount, findings: [first] }) =>
      `- ${code(name)} holds ${routeCount}: ${code(`${first!.file}:${first!.line}`)} ${prose(first!.message)}`,
  )
  const edits = standstill.edits.length > 0 ? [standstill.edits.join(' '), ''] : []
  return [`**${standstill.headline}**`, '', ...causes, '', ...edits]
}

function helperLines(project: Project, helpers: HelperUse[]): string[] {
  if (helpers.length === 0) return []
  const rows = helpers.map((use) => {
    const source = use.neededBy && sourceAt(project, use.neededBy)
    return [code(use.path), String(use.lines), describeNeed(use, code), source ? code(source) : '']
  })
  return [
    '## Helpers',
    '',
    'To be rid of one, change the lines that need it and run again.',
    '',
    ...table(['Helper', 'Lines', 'Needed by', 'That line'], rows),
  ]
}

function fixLines(fixes: Fix[]): string[] {
  if (fixes.length === 0) return []
  const rows = fixes.map((fix) => [code(fix.code), describeFreed(fix.freesAlone), describeFreed(fix.freesWithEarlier)])
  return [
    '## What each fix frees',
    '',
    'A route moves once all of its blockers are fixed. This order frees routes early.',
    '',
    ...table(['Fix', 'Routes freed by it alone', 'Together with those above'], rows),
    ...upperBoundNote(fixes).flatMap((note) => [note, '']),
  ]
}

function routeLines(routes: RouteOutcome[], isWritten: boolean): string[] {
  const statusOf = ({ status }: RouteOutcome): string => (isWritten ? status : status === 'moved' ? 'moves' : 'stays')
  const rows = routes.map((route) => [
    code(route.route),
    statusOf(route),
    route.rendering,
    route.reasons.map(code).join(', '),
  ])
  return rows.length > 0 ? ['## Routes', '', ...table(['Route', 'Status', 'Rendering', 'Why'], rows)] : []
}

/** What a team needs before it starts, as Markdown: how much moves, what is in the way, and each route. */
export function renderPlan(migration: Migration, isWritten: boolean): string {
  const [project, findings] = isWritten
    ? [migration.after, migration.findingsAfterWrite]
    : [migration.before, migration.findings]
  const groupsOf = (standing: Standing): FindingGroup[] =>
    rankFindings(findings.filter((finding) => standingOf(finding) === standing))
  const sections = SECTIONS.flatMap(([standing, title]) => {
    const groups = groupsOf(standing)
    return groups.length > 0 ? [`## ${title}`, '', ...groups.flatMap((group) => groupLines(project, group))] : []
  })
  return [
    PLAN_TITLE,
    '',
    ...standstillLines(standstillOf(migration, findings)),
    ...overview(migration, groupsOf('blocker'), isWritten),
    ...fixLines(planFixes(migration.routes)),
    ...sections,
    ...helperLines(project, migration.helpers(isWritten)),
    ...routeLines(migration.routes, isWritten),
  ].join('\n')
}

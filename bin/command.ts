import { resolve } from 'node:path'
import { CATALOGUE } from '../lib/findings/catalogue.js'
import type { Checkout } from '../lib/project/checkout.js'
import { loadProject, NotAnAppError } from '../lib/project/load.js'
import { renderJson } from '../lib/report/json.js'
import { renderPatch } from '../lib/report/patch.js'
import { PLAN_TITLE, renderPlan } from '../lib/report/plan.js'
import { renderSummary } from '../lib/report/summary.js'
import { renderTerminalDiff } from '../lib/report/terminal-diff.js'
import { assertCanCommit, commitMigration } from '../lib/run/commit.js'
import { foldersAboveApp } from '../lib/run/git.js'
import { undoKilledWrite, wasWriteCutShort } from '../lib/run/journal.js'
import { migrate, type Migration } from '../lib/run/migrate.js'
import {
  assertNothingIgnored,
  assertSafeToWrite,
  describeGitFailure,
  oldNextFinding,
} from '../lib/run/preconditions.js'
import { Refusal } from '../lib/run/refusal.js'
import { repositoryOf } from '../lib/run/repository.js'
import { assertFiltersMatch } from '../lib/run/route-filters.js'
import { yieldToSignals } from '../lib/run/signals.js'
import { writeMigration } from '../lib/run/write.js'
import { assertNoOtherWriter } from '../lib/run/writers.js'
import { STEPS } from '../transforms/index.js'
import { TRANSFORMS } from '../transforms/list.js'
import { assertNotWholeApp } from '../transforms/remount/scope.js'
import { addHelpers } from '../transforms/shared/helpers/install.js'
import type { Request } from './arguments.js'
import { withInvocation } from './invocation.js'
import { assertReportCanBeWritten, writeReport } from './report-file.js'
import { displayFor, printNote, printWarning, showProgress } from './terminal.js'

function settleKilledWrite({ dir, mode }: Request): void {
  if (!wasWriteCutShort(resolve(dir))) return
  assertNoOtherWriter(resolve(dir))
  const what = 'An earlier run was killed while it wrote.'
  if (mode !== 'write') return printNote(`${what} The app may be half migrated; the next write undoes that first.`)
  const obstacle = undoKilledWrite(resolve(dir))
  if (obstacle) throw new Refusal(`${what} ${obstacle}`)
  printNote(`${what} Whatever it left unfinished has been undone.`)
}

function readApp(dir: string): ReturnType<typeof loadProject> {
  try {
    return loadProject(dir)
  } catch (error) {
    throw error instanceof NotAnAppError ? new Refusal(error.message) : error
  }
}

function printReport(migration: Migration, { mode, output, commit }: Request, checkout: Checkout | undefined): void {
  const { stdout, stderr } = process
  const { root } = migration.before
  if (output === 'json') stdout.write(renderJson(migration, mode === 'write'))
  else if (output === 'diff' && stdout.isTTY) stdout.write(renderTerminalDiff(migration, displayFor(stdout, root)))
  else if (output === 'diff') stdout.write(renderPatch(migration, checkout?.prefix ?? ''))
  stderr.write(withInvocation(renderSummary(migration, mode, displayFor(stderr, root), commit)))
}

/** Read, migrate in memory, write, report. Resolves with the exit code. */
export async function runCommand(request: Request, onWritten: () => void): Promise<number> {
  const { dir, mode, force, selected, routeFilters } = request
  settleKilledWrite(request)

  if (request.report !== undefined) assertReportCanBeWritten(request.report, PLAN_TITLE, 'a plan')
  showProgress('Reading the app…')
  const { project, findings, checkout, isPackage } = readApp(dir)
  assertFiltersMatch(project.routes, routeFilters)
  if (selected.has('remount')) assertNotWholeApp(project.routes, routeFilters)
  try {
    if (mode === 'write' && !force) assertSafeToWrite(project, checkout, isPackage)
    if (request.commit) assertCanCommit(project.root, checkout)
  } finally {
    // Ctrl-C ends git too, which would read as a failure of git.
    await yieldToSignals()
  }
  if (checkout?.failure !== undefined)
    printWarning(`${describeGitFailure(checkout.failure)}\nSo this run cannot tell which files git tracks or hides.`)

  const migration = await migrate(project, {
    steps: STEPS,
    transforms: TRANSFORMS,
    addHelpers,
    selected,
    routeFilters,
    accepted: request.accepted,
    isPackage,
    editsOnlyChosen: request.editsOnlyChosen,
    findings: findings.concat(oldNextFinding(project, isPackage) ?? []),
    foldersAbove: checkout && foldersAboveApp(project.root, checkout),
    repository: repositoryOf(checkout),
    onStep: ({ transforms }) => showProgress(`Running ${transforms.filter((name) => selected.has(name)).join(', ')}…`),
  })

  if (mode === 'write') {
    showProgress('Writing…')
    try {
      assertNothingIgnored(migration, checkout)
    } finally {
      await yieldToSignals()
    }
    writeMigration(migration)
    onWritten()
  }
  showProgress()
  printReport(migration, request, checkout)
  if (request.report !== undefined) {
    writeReport(request.report, renderPlan(migration, mode === 'write'))
    printNote(`The plan is in ${request.report}.`)
  }
  if (request.commit && migration.files.length > 0) {
    const count = commitMigration(migration, checkout!)
    printNote(
      `Made ${count === 1 ? 'one commit' : 'two commits'}. Next: run your tests, and compare with the app before: pages-to-app verify --base HEAD~${count}`,
    )
  }
  await yieldToSignals()

  const hasErrors = migration.findings.some(({ code }) => CATALOGUE[code].severity === 'error')
  const isUnsafe = migration.findings.some(({ code }) => 'failsCheck' in CATALOGUE[code])
  return hasErrors || (mode === 'check' && (migration.files.length > 0 || isUnsafe)) ? 1 : 0
}

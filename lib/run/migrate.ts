import type { Finding } from '../findings/catalogue.js'
import { formatFiles } from '../format/index.js'
import type { Project } from '../project/model.js'
import { unreadableAmong } from '../project/unreadable.js'
import { releaseSources } from '../source/cache.js'
import { helperUses, type HelperUse } from './helper-uses.js'
import { netChanges, traceLineage, type FileOutcome } from './lineage.js'
import { originalPlaces, relocateFindings } from './places.js'
import type { Repository } from './repository.js'
import { filesOutside } from './route-filters.js'
import { runStep, type AddHelpers, type StepOutcome } from './run-step.js'
import { yieldToSignals } from './signals.js'
import type { RouteOutcome, Step, StepContext, Transform } from './step.js'
import { transitionOf } from './transition.js'

export interface MigrateOptions {
  steps: readonly Step[]
  transforms?: readonly Transform[]
  addHelpers: AddHelpers
  selected: ReadonlySet<string>
  routeFilters?: readonly string[]
  accepted?: ReadonlySet<string>
  isPackage?: boolean
  /** Leave alone the files that the routes in `routeFilters` do not run. */
  editsOnlyChosen?: boolean
  /** What was found while the project was read. */
  findings?: readonly Finding[]
  /** Absolute folders above the app, nearest first, where its Prettier and ESLint configs may be. */
  foldersAbove?: readonly string[]
  repository?: Repository
  onStep?: (step: Step) => void
}

export interface Migration {
  before: Project
  after: Project
  files: FileOutcome[]
  /** With their places in the original text: for a preview. */
  findings: Finding[]
  /** The same, with their places in the migrated text. */
  findingsAfterWrite: Finding[]
  routes: RouteOutcome[]
  /** The helpers that the app has afterwards, with places in the migrated text, or else in the original. */
  helpers: (isWritten: boolean) => HelperUse[]
  /** Those of the transforms that changed something. */
  purposes: string[]
}

function deduplicated(findings: Finding[]): Finding[] {
  const unique = new Map<string, Finding>()
  for (const finding of findings) {
    const key = JSON.stringify([finding.code, finding.file, finding.line, finding.message])
    const first = unique.get(key) ?? finding
    const routes = [...new Set([...(first.routes ?? []), ...(finding.routes ?? [])])]
    unique.set(key, routes.length > 0 ? { ...first, routes } : first)
  }
  return [...unique.values()].sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1))
}

/** The last word on each route. */
const routesAfter = (outcomes: StepOutcome[]): RouteOutcome[] => [
  ...new Map(outcomes.flatMap((outcome) => outcome.routes).map((outcome) => [outcome.route, outcome])).values(),
]

function originsAfter(before: Project, outcomes: StepOutcome[]): Map<string, string> {
  const lineages = [...traceLineage(outcomes.map(({ transition }) => transition))]
  return new Map(
    lineages.flatMap(([path, { origin }]) => (origin && !before.has(path) ? [[path, origin] as const] : [])),
  )
}

/** Runs the selected steps in memory, checks what each returns, and formats the result. Writes nothing. */
export async function migrate(before: Project, options: MigrateOptions): Promise<Migration> {
  const { steps, addHelpers, selected, routeFilters = [], findings = [], foldersAbove = [], repository } = options
  const { accepted, isPackage } = options
  const outcomes: StepOutcome[] = [{ transition: transitionOf(before, []), findings: [...findings], routes: [] }]
  const purposes = new Set<string>()
  const outside = options.editsOnlyChosen ? filesOutside(before, routeFilters) : []
  let project = before
  const soFar: StepContext['soFar'] = () => ({ origins: originsAfter(before, outcomes), routes: routesAfter(outcomes) })
  for (const step of steps) {
    if (step.transforms.length > 0 && !step.transforms.some((name) => selected.has(name))) continue
    if (step.transforms.length > 0) options.onStep?.(step)
    await yieldToSignals()
    releaseSources()
    const frozen = new Set(step.transforms.length > 0 && !step.picksRoutes ? outside : [])
    const context = {
      project,
      original: before,
      selected,
      routeFilters,
      accepted,
      isPackage,
      frozen,
      repository,
      soFar,
    }
    const outcome = runStep(step, context, addHelpers)
    outcomes.push(outcome)
    const purpose = options.transforms?.find(({ name }) => name === step.transforms[0])?.purpose
    if (purpose && outcome.transition.changes.length > 0) purposes.add(purpose)
    project = outcome.transition.after
  }

  // A file is parsed in full only when a step asks for it, so it can fail that late.
  outcomes[0]!.findings.push(...unreadableAmong(before, before.sourceFiles))

  const stepTransitions = outcomes.map(({ transition }) => transition)
  const lineages = traceLineage(stepTransitions)
  const formatting = transitionOf(project, await formatFiles(before, project, lineages, foldersAbove))
  const transitions = [...stepTransitions, formatting]
  const findingsByMoment = outcomes.map((outcome) => outcome.findings)
  return {
    before,
    after: formatting.after,
    files: netChanges(before, formatting.after, lineages),
    findings: deduplicated(relocateFindings(findingsByMoment, transitions, 'back')),
    findingsAfterWrite: deduplicated(relocateFindings(findingsByMoment, transitions, 'forward')),
    routes: routesAfter(outcomes),
    helpers(isWritten) {
      const uses = helperUses(formatting.after)
      const toOriginal = originalPlaces(transitions)
      return isWritten ? uses : uses.map((use) => ({ ...use, neededBy: use.neededBy && toOriginal(use.neededBy) }))
    },
    purposes: [...purposes],
  }
}

// A move stops at the first pass that holds a route back. The survey takes the held routes through all the passes once
// more, only to hear what the later ones would say. Its edits are dropped.
import type { Finding, FindingCode } from '../../../lib/findings/catalogue.js'
import type { FileChange, Route } from '../../../lib/project/model.js'
import type { StepContext } from '../../../lib/run/step.js'
import { releaseSources } from '../../../lib/source/cache.js'
import { firstStage, holdsAnyOf, withExcludedEdits } from '../attempt.js'
import { Draft } from '../draft.js'
import type { Move, Pass, PassResult, Stage } from '../pass.js'
import { CONSEQUENCES } from './consequences.js'
import { standInFor } from './stand-ins.js'

export interface SurveyResult {
  /** With their places in the project of the step. They include those that held the routes back. */
  holds: Finding[]
  /** The ids of the routes on which some check could not run, or could not be trusted. */
  unchecked: ReadonlySet<string>
}

const idsOf = (moves: readonly Move[]): string[] =>
  moves.filter(({ route }) => route.kind === 'page').map(({ route }) => route.id)

class Survey {
  readonly unchecked = new Set<string>()
  /** By route, the blockers so far that left work undone. */
  #undone = new Map<string, FindingCode[]>()
  #replacedFiles = new Set<string>()

  constructor(
    private stage: Stage,
    readonly draft: Draft,
  ) {}

  /** The routes that are still being surveyed. */
  get ids(): string[] {
    return idsOf(this.stage.moves)
  }

  /** Runs a pass, and once more for each file that gets a stand-in. No file gets two, so this ends. */
  run(pass: Pass): void {
    const result = this.#try(pass) ?? this.#tryWithoutUndone(pass)
    if (!result) return this.giveUp(this.ids)
    const holds = this.#record(result)
    const stoppers = holds.filter(({ code }) => code in CONSEQUENCES)
    const others = this.stage.moves.filter(({ route }) => !stoppers.some(({ routes }) => routes!.includes(route.id)))
    const isAllHeld = this.ids.every((id) => holds.some(({ routes }) => routes!.includes(id)))
    if (isAllHeld && this.#putInStandIn(holds)) return this.run(pass)

    // Such a pass does nothing at all once it refuses a route, so the other routes need it again.
    const isAbandoned = stoppers.length > 0 && !result.changes?.length && idsOf(others).length > 0
    if (isAbandoned) this.#runFor(pass, others)
    else this.#advance(result)
    this.giveUp(this.#withoutPlaceInApp(holds))
  }

  giveUp(ids: readonly string[]): void {
    for (const id of ids) this.unchecked.add(id)
    this.stage = { ...this.stage, moves: this.stage.moves.filter(({ route }) => !ids.includes(route.id)) }
  }

  /** Undefined if the pass throws. It was written for routes that can move, so that is no fault of the app or the pass. */
  #try(pass: Pass, moves = this.stage.moves): PassResult | undefined {
    const stage = { ...this.stage, moves }
    try {
      return withExcludedEdits(stage, pass(stage))
    } catch {
      return undefined
    }
  }

  #tryWithoutUndone(pass: Pass): PassResult | undefined {
    const suspects = this.ids.filter((id) => this.#undone.has(id))
    this.giveUp(suspects)
    return suspects.length > 0 && this.ids.length > 0 ? this.#try(pass) : undefined
  }

  #runFor(pass: Pass, moves: readonly Move[]): void {
    const result = this.#try(pass, moves)
    const isRefused = !result || this.#record(result).some(({ code }) => code in CONSEQUENCES)
    if (isRefused && !result?.changes?.length) return this.giveUp(idsOf(moves))
    const left = this.stage.moves.filter((move) => !moves.includes(move))
    this.#advance({ ...result, moves: [...left, ...(result.moves ?? moves)] })
  }

  /** Notes the blockers that can be trusted, and returns all. */
  #record({ findings = [] }: PassResult): Finding[] {
    const holds = findings.filter(holdsAnyOf(this.ids))
    const trusted = holds.map((finding) => {
      const doubtful = finding.routes!.filter((id) =>
        this.#undone.get(id)?.some((earlier) => CONSEQUENCES[earlier]!.includes(finding.code)),
      )
      for (const id of doubtful) this.unchecked.add(id)
      return { ...finding, routes: finding.routes!.filter((id) => !doubtful.includes(id)) }
    })
    this.draft.note(trusted)
    for (const { code, routes } of holds.filter((finding) => finding.code in CONSEQUENCES))
      for (const id of routes!) this.#undone.set(id, [...(this.#undone.get(id) ?? []), code])
    return holds
  }

  #putInStandIn(holds: Finding[]): boolean {
    const { project, before } = this.stage
    const standIn = holds
      .flatMap((finding): FileChange | [] => standInFor(project, finding) ?? [])
      .find(({ path }) => !this.#replacedFiles.has(path))
    if (!standIn) return false
    this.#replacedFiles.add(standIn.path)
    for (const id of this.ids) this.unchecked.add(id)
    this.stage = { ...this.stage, before: before.with([standIn]) }
    this.#advance({ changes: [standIn] })
    return true
  }

  /** The held routes whose page cannot even be put under `app/`, as one that is Markdown. */
  #withoutPlaceInApp(holds: Finding[]): string[] {
    const { project, moves } = this.stage
    const isStuck = ({ route, page }: Move): boolean =>
      holds.some(
        ({ code, routes }) =>
          routes!.includes(route.id) &&
          (code === 'target-taken' || !project.isSourceFile(page) || !project.source(page)),
      )
    return idsOf(moves.filter(isStuck))
  }

  #advance({ changes = [], moves = this.stage.moves, root = this.stage.root }: PassResult): void {
    this.draft.apply(changes)
    this.stage = { ...this.stage, project: this.draft.project, moves, root }
  }
}

/** Finds every blocker of the held routes. `moving` are the routes that this run does move. */
export function surveyRoutes(
  context: StepContext,
  held: readonly Route[],
  moving: readonly Route[],
  passes: readonly Pass[],
): SurveyResult {
  if (held.length === 0) return { holds: [], unchecked: new Set() }
  // A page that a held route imports has to move with it. The other moving pages add nothing but time.
  const reached = context.project.reachedFrom(held.flatMap(({ entries }) => entries))
  const stage = firstStage(context, [...held, ...moving.filter(({ file }) => reached.has(file))])
  const staying = stage.staying.filter((route) => !moving.includes(route))
  const survey = new Survey({ ...stage, staying }, new Draft(context.project))
  for (const pass of passes) {
    if (survey.ids.length === 0) break
    releaseSources()
    try {
      survey.run(pass)
    } catch {
      // The move is settled by now, and must not be lost to a failure in edits that are dropped anyway.
      survey.giveUp(survey.ids)
    }
  }
  const isHeld = (id: string): boolean => held.some((route) => route.id === id)
  const holds = survey.draft.findings.map((finding) => ({ ...finding, routes: finding.routes!.filter(isHeld) }))
  return { holds: holds.filter(({ routes }) => routes.length > 0), unchecked: survey.unchecked }
}

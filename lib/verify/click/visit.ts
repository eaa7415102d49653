import { compareStep, endsJourney, linesThatDiffer, shapeOfLine } from '../compare/steps.js'
import { targetOf } from '../crawl/urls.js'
import type { Observed, Pair } from '../model.js'
import { confirm, differs, type Finding, type Stage } from './confirm.js'
import type { Journey } from './journey.js'
import { isLinkTask, tasksOf, type Site, type Task, type Visit } from './plan.js'
import { keyOf, type Step } from './steps.js'

/** How many of the controls that a click brings up, in a dialog or a menu, are tried: for each click, and each page. */
const REVEALED = { perClick: 2, perPage: 6 }

interface Errand {
  task: Task
  /** The steps that bring up its controls. */
  leadIn: Step[]
}

/** Tries the controls of one page in a row, in the same tabs for as long as both sides agree. */
export class Visitor {
  readonly findings: Finding[] = []
  /** The steps that were taken on both sides and compared. */
  stepCount = 0
  /** The tasks whose control the base did not offer when their turn came. */
  outOfReach = 0
  #journey?: Journey
  /** The base after the last step. */
  #scene?: Observed
  /** The steps since the current errand began. */
  #own: Step[] = []
  /** The controls that have been on the page. Those that a closing dialog uncovers are not new. */
  readonly #met = new Set<string>()
  #hasOpened = false
  #hasGoneForward = false

  constructor(
    private readonly visit: Visit,
    private readonly site: Site,
    private readonly stage: Stage,
    private readonly onStep: (step: Step) => void,
  ) {}

  async run(): Promise<void> {
    const errands: Errand[] = this.visit.tasks.map((task) => ({ task, leadIn: [] }))
    let room = REVEALED.perPage
    try {
      await this.#open()
      for (let errand = errands.shift(); errand; errand = errands.shift()) {
        const revealed = (await this.#runErrand(errand)).slice(0, Math.min(room, REVEALED.perClick))
        room -= revealed.length
        errands.unshift(...revealed)
      }
    } finally {
      await this.#end()
    }
  }

  async #end(): Promise<void> {
    await this.#journey?.close()
    this.#journey = undefined
  }

  async #open(): Promise<void> {
    await this.#end()
    const journey = (this.#journey = await this.stage.begin())
    const step: Step = { action: 'open', url: this.visit.url }
    const { known } = this.stage.facts
    this.onStep(step)
    const seen = (await journey.take(step, (now) => linesThatDiffer(now, known).length === 0))!
    this.#scene = seen.before
    if (!this.#hasOpened) await this.#judge(seen, step, [step])
    this.#hasOpened = true
    // What differs before any click is no result of one.
    for (const line of linesThatDiffer(seen, known)) known.add(shapeOfLine(line))
  }

  /** Records what a step changed. Resolves with whether the sides are still alike enough to go on. */
  async #judge(seen: Pair<Observed>, step: Step, fewest: Step[]): Promise<boolean> {
    const all = [...this.#journey!.steps]
    const changes = compareStep([seen], step, this.stage.facts)
    const finding = differs(changes) ? await confirm(seen, { all, fewest }, this.stage) : { steps: all, changes }
    this.stepCount++
    if (finding.changes.length > 0) this.findings.push(finding)
    for (const { kind, verdict, before, after } of finding.changes) {
      // A clock, or analytics with a random id, would otherwise cost three tries at every step.
      if (verdict === 'unstable' && kind !== 'click-url')
        for (const line of [...before, ...after])
          if (shapeOfLine(line) !== line) this.stage.facts.known.add(shapeOfLine(line))
    }
    return !endsJourney(changes, seen)
  }

  /** Resolves with whether the step was taken, and the journey goes on. */
  async #take(step: Step): Promise<boolean> {
    this.onStep(step)
    const seen = await this.#journey!.take(step, (now) => !differs(compareStep([now], step, this.stage.facts)))
    if (!seen) return false
    this.#scene = seen.before
    this.#own.push(step)
    const goesOn = await this.#judge(seen, step, [this.#journey!.steps[0]!, ...this.#own])
    if (!goesOn) await this.#end()
    return goesOn
  }

  /** Starts afresh if an earlier errand has left the page, or has hidden the control, as an open dialog does. */
  async #prepare({ task, leadIn }: Errand): Promise<Journey | undefined> {
    this.#own = [...leadIn]
    const pathOf = (url: string): string => url.replace(/[?#].*/, '')
    const isOnPage = pathOf(this.#scene!['click-url'][0]!) === pathOf(this.visit.url)
    if (isOnPage && (await this.#journey?.hands.before.reaches(task[0]!))) return this.#journey
    if (this.#journey?.steps.length !== 1) await this.#open()
    for (const step of leadIn) {
      const seen = await this.#journey!.take(step)
      if (!seen) return undefined
      this.#scene = seen.before
    }
    return this.#journey
  }

  /** Resolves with the errands for the controls that it brought up. */
  async #runErrand(errand: Errand): Promise<Errand[]> {
    const base = (await this.#prepare(errand))?.hands.before
    if (!base || !(await base.reaches(errand.task[0]!))) {
      this.outOfReach++
      return []
    }
    const { historyIndex } = this.#scene!
    for (const control of await base.controls()) this.#met.add(keyOf(control))
    for (const step of errand.task) if (!(await this.#take(step))) return []
    if (this.#scene!.historyIndex > historyIndex) {
      await this.#comeBack()
      return []
    }
    if (isLinkTask(errand.task)) return []
    const added = (await base.controls()).filter((control) => !this.#met.has(keyOf(control)))
    return tasksOf(added, this.visit.url, this.site).map((task) => ({ task, leadIn: [...this.#own] }))
  }

  /** Goes Back. The first time it also goes Forward, and returns by a link if there is one. */
  async #comeBack(): Promise<void> {
    const isElsewhere = targetOf(this.#scene!['click-url'][0]!, '/') !== this.visit.url
    if (!(await this.#take({ action: 'back' })) || this.#hasGoneForward || !isElsewhere) return
    this.#hasGoneForward = true
    if (!(await this.#take({ action: 'forward' }))) return
    const here = this.#scene!['click-url'][0]!
    const controls = await this.#journey!.hands.before.controls()
    const control = controls.find(({ href }) => href !== undefined && targetOf(href, here) === this.visit.url)
    await this.#take(control ? { action: 'click', control } : { action: 'back' })
  }
}

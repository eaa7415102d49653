import { setTimeout as sleep } from 'node:timers/promises'
import type { Observed, Pair } from '../model.js'
import type { Hand } from './hand.js'
import type { Step } from './steps.js'

/** How often the sides are read again while they differ: one may be a moment behind, or a toast about to go. */
const SECOND_LOOKS = 4
const PAUSE = 300

/** A fresh tab on each side, in which the same steps are taken at the same moments. */
export class Journey {
  readonly steps: Step[] = []

  constructor(readonly hands: Pair<Hand>) {}

  /** Undefined if the base has no such control within reach, and then nothing was done. */
  async take(step: Step, agree: (seen: Pair<Observed>) => boolean = () => true): Promise<Pair<Observed> | undefined> {
    const { before, after } = this.hands
    const [isOnBase, isOnBoth] = await Promise.all([before.reaches(step), after.reaches(step)])
    if (!isOnBase) return undefined
    this.steps.push(step)
    if (!isOnBoth && !(await sleep(SECOND_LOOKS * PAUSE).then(() => after.reaches(step))))
      return { before: await before.observe(), after: await after.observeMissing(step) }
    await this.#onBoth((hand) => hand.take(step))
    for (let looks = 0; ; looks++) {
      const seen = await this.#onBoth((hand) => hand.observe())
      if (looks === SECOND_LOOKS || agree(seen)) return seen
      await (looks === 0 ? this.#onBoth((hand) => hand.settle()) : sleep(PAUSE))
    }
  }

  async screenshots(): Promise<Pair<Buffer> | undefined> {
    const { before, after } = await this.#onBoth((hand) => hand.screenshot())
    return before && after && { before, after }
  }

  async close(): Promise<void> {
    await this.#onBoth((hand) => hand.close())
  }

  async #onBoth<Result>(work: (hand: Hand) => Promise<Result>): Promise<Pair<Result>> {
    const [before, after] = await Promise.all([work(this.hands.before), work(this.hands.after)])
    return { before, after }
  }
}

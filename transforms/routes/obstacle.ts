import type { Finding, FindingCode } from '../../lib/findings/catalogue.js'
import type { Place } from '../../lib/project/model.js'
import { hold, type Move, type Pass, type Stage } from './pass.js'

/** Thrown where code is met that cannot be converted. Whoever catches it knows which routes it holds back. */
export class Obstacle extends Error {
  constructor(
    readonly code: FindingCode,
    readonly place: Place,
    message: string,
  ) {
    super(message)
  }

  holding(stage: Stage, moves: readonly Move[]): Finding {
    return hold(stage, moves, this.code, this.place, this.message)
  }
}

/** The result, or the obstacle that was met on the way. */
export function attempt<Result>(work: () => Result): Result | Obstacle {
  try {
    return work()
  } catch (error) {
    if (error instanceof Obstacle) return error
    throw error
  }
}

/** A pass in which an obstacle holds back every route. */
export const holdingAll =
  (pass: Pass): Pass =>
  (stage) => {
    const result = attempt(() => pass(stage))
    return result instanceof Obstacle ? { findings: [result.holding(stage, stage.moves)] } : result
  }

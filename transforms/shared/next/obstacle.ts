import type { FindingCode } from '../../../lib/findings/catalogue.js'
import type { Place } from '../../../lib/project/model.js'

/** Thrown where code is met that cannot be converted. Whoever catches it knows which routes it holds back. */
export class Obstacle extends Error {
  constructor(
    readonly code: FindingCode,
    readonly place: Place,
    message: string,
  ) {
    super(message)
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

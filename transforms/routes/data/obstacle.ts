import type { FindingCode } from '../../../lib/findings/catalogue.js'
import type { Place } from '../../../lib/project/model.js'

/** Thrown where a route's data cannot be converted. The pass holds the route back with it. */
export class Obstacle extends Error {
  constructor(
    readonly code: FindingCode,
    readonly place: Place,
    message: string,
  ) {
    super(message)
  }
}

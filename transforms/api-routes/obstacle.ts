import type * as t from '@babel/types'
import type { API_FINDINGS } from '../../lib/findings/api.js'

/** Why an API route stays. Thrown wherever it is found, and reported once. */
export class Obstacle extends Error {
  constructor(
    readonly code: keyof typeof API_FINDINGS,
    readonly node: t.Node,
    message: string,
  ) {
    super(message)
  }
}

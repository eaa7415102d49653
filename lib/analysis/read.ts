import type { Value } from './value.js'

/** In `within`: any item of an array, and the result of a function. */
export const ITEM = '[]'
export const RESULT = '()'

/** An expression, or the property of a pattern, that has the value or a part of it. */
export interface Step extends Value {
  /** The members that were taken from the value on the way: `['query', 'id']`. */
  taken: readonly string[]
  /** Where in `node` that is: `['req']` for `{ req }`, `[RESULT]` for `() => req`. Empty if it is `node` itself. */
  within: readonly string[]
}

/** A step at which the trail ends. */
export interface Read extends Step {
  /**
   * `tested`: only its truth, type or identity counts. `used`: it goes into a text, a sum or markup.
   * `given`: it is an argument or a prop of code that is not followed. `stopped`: the caller's `stopsAt` ended the trail.
   * `unknown`: the trail is lost, as at a computed key or in a module that is taken whole.
   */
  end: 'called' | 'written' | 'tested' | 'used' | 'given' | 'stopped' | 'unknown'
  /** For `given`: the function or the component, and the call or the opening tag. */
  receiver?: Value
  site?: Value
}

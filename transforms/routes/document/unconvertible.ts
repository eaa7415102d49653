import type * as t from '@babel/types'

/** Something in `_document` that a root layout cannot do. */
export class Unconvertible extends Error {
  constructor(
    readonly node: t.Node,
    message: string,
  ) {
    super(message)
  }
}

import { movePages } from './move/index.js'
import type { Pass } from './pass.js'

/** The jobs of a move, in order. */
export const PASSES: readonly Pass[] = [
  // What can be told before anything changes.

  // Which root layout the routes go under.

  // Static props that `_app` reads become layouts and route groups.

  movePages,

  // `_document` and the error pages.

  // `_app`.

  // Links and navigation hooks.

  // `next/head`.

  // A page is split into its server and client parts.

  // Data functions.

  // Style registries.

  // 'use client'.

  // What is left of `pages/`, and a last look at all that the moved routes run.
]

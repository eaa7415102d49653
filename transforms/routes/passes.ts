import { copyErrorPages } from './document/error-pages.js'
import { writeRootLayout } from './document/layout.js'
import { addStyleRegistries } from './document/registries.js'
import { chooseRoot } from './document/root.js'
import { convertHead } from './head/index.js'
import { movePages } from './move/index.js'
import type { Pass } from './pass.js'

/** The jobs of a move, in order. */
export const PASSES: readonly Pass[] = [
  // What can be told before anything changes.

  chooseRoot,

  // Static props that `_app` reads become layouts and route groups.

  movePages,

  writeRootLayout,
  copyErrorPages,

  // `_app`.

  // Links and navigation hooks.

  convertHead,

  // A page is split into its server and client parts.

  // Data functions.

  addStyleRegistries,

  // 'use client'.

  // What is left of `pages/`, and a last look at all that the moved routes run.
]

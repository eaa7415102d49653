import type { Pass } from '../pass.js'
import { checkExcludedFiles } from './excluded-files.js'
import { checkLeftovers } from './leftovers.js'
import { checkMasks } from './masks.js'
import { checkPageFiles } from './page-files.js'
import { checkRewrites } from './rewrites.js'
import { checkScriptPolicy } from './script-policy.js'
import { checkSearchSeeds } from './search-seeds.js'
import { checkPreview, checkRevalidation } from './server-features.js'
import { checkSettings } from './settings.js'

/** The checks of the user's own code. To add one, write its pass in this folder and list it here. */
export const BLOCKERS: readonly Pass[] = [
  checkSettings,
  checkExcludedFiles,
  checkPageFiles,
  checkScriptPolicy,
  checkMasks,
  checkRevalidation,
  checkPreview,
]

/** What shows only once the routes are converted. Each says why it has to wait. */
export const LATE_BLOCKERS: readonly Pass[] = [checkLeftovers, checkRewrites, checkSearchSeeds]

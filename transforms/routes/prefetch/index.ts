import type { Pass } from '../pass.js'
import { askMiddlewareOnBack, checkKeptAnswers } from './kept-middleware-answers.js'
import { stopLinkPrefetches } from './links.js'
import { dropRouterPrefetches } from './router-calls.js'

export const PREFETCH_CHECKS: readonly Pass[] = [checkKeptAnswers]

/** They come after the data pass, which turns some pages into route handlers. */
export const PREFETCH_EDITS: readonly Pass[] = [stopLinkPrefetches, dropRouterPrefetches, askMiddlewareOnBack]

import type { Pass } from '../pass.js'

export const REQUEST_CHECKS: readonly Pass[] = []

export const REQUEST_EDITS: readonly Pass[] = []

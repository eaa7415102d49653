import type { Pass } from '../pass.js'

export const PREFETCH_CHECKS: readonly Pass[] = []

export const PREFETCH_EDITS: readonly Pass[] = []

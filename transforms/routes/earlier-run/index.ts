import type { Pass } from '../pass.js'

export const EARLIER_RUN_CHECKS: readonly Pass[] = []

export const EARLIER_RUN_LATE_CHECKS: readonly Pass[] = []

import type { Step } from '../lib/run/step.js'

/** The steps of a run, in order. Each sees the project as the one before left it. */
export const STEPS: readonly Step[] = []

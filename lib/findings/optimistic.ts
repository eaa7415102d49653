import type { Entry } from './entry.js'

export const OPTIMISTIC_FINDINGS = {
  'mark-not-optimistic': {
    severity: 'notice',
    meaning: "A value marks a link as active and has other uses too, so the mark still waits for the link's page.",
    fix: 'Compute the mark apart from those uses, and run again.',
  },
} as const satisfies Record<string, Entry>

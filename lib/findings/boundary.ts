import type { Entry } from './entry.js'

export const BOUNDARY_FINDINGS = {} as const satisfies Record<string, Entry>

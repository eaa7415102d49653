import type { Entry } from './entry.js'

export const DATA_FINDINGS = {} as const satisfies Record<string, Entry>

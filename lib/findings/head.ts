import type { Entry } from './entry.js'

export const HEAD_FINDINGS = {} as const satisfies Record<string, Entry>

import type { Entry } from './entry.js'

export const DOCUMENT_FINDINGS = {} as const satisfies Record<string, Entry>

import type { Entry } from './entry.js'

export const SHELL_FINDINGS = {} as const satisfies Record<string, Entry>

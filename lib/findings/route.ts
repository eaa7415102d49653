import type { Entry } from './entry.js'

export const ROUTE_FINDINGS = {} as const satisfies Record<string, Entry>

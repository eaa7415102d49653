import type { Entry } from './entry.js'

export const EFFECT_DEPS_FINDINGS = {
  'deps-left': {
    severity: 'notice',
    meaning: 'A dependency array does not match the route values that its hook reads, and changing it may not be safe.',
    fix: 'If the hook should follow exactly those values, list them by hand.',
  },
  'load-on-server': {
    severity: 'notice',
    meaning: 'A client page only loads data from its params. A Server Component would send that data with the HTML.',
    fix: "Drop `'use client'`, the state and the effect. Query the data source itself: a relative URL fails on the server.",
  },
} as const satisfies Record<string, Entry>

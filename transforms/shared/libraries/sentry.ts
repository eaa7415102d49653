import type { Library } from './library.js'

/** It imports `next/router` to trace the Pages Router, and serves both routers. */
export const sentry: Library = { packages: ['@sentry/nextjs'] }

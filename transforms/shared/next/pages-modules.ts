import type { Value } from '../../../lib/analysis/value.js'
import { isOfHelper } from './app-values.js'
import { pathOf } from '../../../lib/analysis/key-reads.js'

/** The modules of Next.js that throw or do nothing under `app/`. */
export const PAGES_ONLY_MODULE = /^next\/(router|head|document|app|config|amp)(\.js)?$/

/** Under app/ nothing provides these contexts, and no Pages Router runs. */
export const PAGES_ONLY_INTERNAL =
  /^next\/dist\/(.*\/(router|head-manager|amp)-context|client\/(with-router|page-loader|index))(\.|$)/

/** Whether it is a member of the Pages Router, or of the helper that stands for it. `withRouter` and `_app` get it as `router`. */
export const isOfPagesRouter = (value: Value): boolean =>
  /^next\/(compat\/)?router$/.test(value.library?.source ?? '') ||
  isOfHelper(value, 'navigation/compat-router', pathOf(value)) ||
  (value.library?.source !== 'next/navigation' && /(^|\.)router\.\w+$/.test(pathOf(value)))

import type { Place } from '../project/model.js'
import type { Entry } from './entry.js'
import { API_FINDINGS } from './api.js'
import { BOUNDARY_FINDINGS } from './boundary.js'
import { BUILD_FINDINGS } from './build.js'
import { DATA_FINDINGS } from './data.js'
import { DOCUMENT_FINDINGS } from './document.js'
import { EFFECT_DEPS_FINDINGS } from './effect-deps.js'
import { FEEDBACK_FINDINGS } from './feedback.js'
import { HEAD_FINDINGS } from './head.js'
import { LOCALE_FINDINGS } from './locales.js'
import { OPTIMISTIC_FINDINGS } from './optimistic.js'
import { REPAIR_FINDINGS } from './repair.js'
import { REPOSITORY_FINDINGS } from './repository.js'
import { ROUTE_FINDINGS } from './route.js'
import { SHELL_FINDINGS } from './shell.js'

export type { Severity } from './entry.js'

export const CATALOGUE = {
  'unreadable-file': {
    severity: 'error',
    meaning: 'The file could not be read or parsed, and is left as it is.',
    fix: 'Correct the file, or have git ignore it, and run again.',
  },
  'failed-check': {
    severity: 'blocker',
    meaning: 'The rewrite of this file failed the check that every rewrite must pass, so it is left as it is.',
    fix: 'Convert it by hand, and please report the case.',
  },
  'failed-step': {
    severity: 'error',
    meaning: 'A transform failed as a whole, so it changed nothing.',
    fix: 'Leave it out with `--skip`, and please report the case.',
  },
  'unreadable-config': {
    severity: 'notice',
    meaning: 'A setting that matters cannot be read without running the app, so its default is assumed.',
    fix: 'Write the value out as a literal, and run again.',
  },
  'old-next': {
    severity: 'notice',
    meaning: 'The output needs Next.js 15.3 or later.',
    fix: 'Upgrade with `npx @next/codemod upgrade latest`.',
  },
  'needs-transform': {
    severity: 'blocker',
    meaning: 'The file stays on `next/router`, because a transform that it needs was not selected.',
    fix: 'Run `router` together with `query` and `events`.',
  },
  'router-left': {
    severity: 'blocker',
    meaning: 'The file uses `next/router` in a way that has no counterpart, such as `import()` or the `Router` class.',
    fix: 'Use `useRouter`, `withRouter` or the default export there, and run again.',
  },
  'test-mock': {
    severity: 'notice',
    meaning: 'A test or a story mocks `next/router`, which the converted code no longer imports.',
    fix: 'With Jest or Vitest, run `pages-to-app -t tests`. Otherwise mock `next/navigation`.',
  },
  'no-tracker': {
    severity: 'notice',
    meaning:
      'No place was found for `<NavigationTracker />`, without which no navigation event fires under `app/`, and `Router.push` waits.',
    fix: 'Import it from `tracker` in the folder of the navigation helpers, render it once inside `<body>`, and run again to have it written.',
  },
  'abort-skipped': {
    severity: 'notice',
    meaning: 'An effect waits for an answer, but to cancel or ignore a late one could change what the app does.',
    fix: 'Add an AbortController by hand if a stale answer matters here.',
  },
  'helper-updated': {
    severity: 'notice',
    meaning:
      'A helper that an earlier run wrote has changed. An unedited one is written again from its current template. Any other only gains the declarations that new code imports.',
    fix: 'Nothing. Its settings and your edits are kept.',
  },
  'helper-fault': {
    severity: 'blocker',
    meaning:
      'A helper that an earlier run wrote has a known fault, or lacks something. It cannot be replaced: it was edited, or belongs to an older set that is still needed.',
    fix: 'Make the change, with `templates/` in this package as the model, and run again to get any helper that it imports. Or undo your edits to the helpers, run again, and redo them.',
  },
  ...ROUTE_FINDINGS,
  ...BUILD_FINDINGS,
  ...REPOSITORY_FINDINGS,
  ...DOCUMENT_FINDINGS,
  ...SHELL_FINDINGS,
  ...DATA_FINDINGS,
  ...HEAD_FINDINGS,
  ...LOCALE_FINDINGS,
  ...BOUNDARY_FINDINGS,
  ...API_FINDINGS,
  ...REPAIR_FINDINGS,
  ...EFFECT_DEPS_FINDINGS,
  ...OPTIMISTIC_FINDINGS,
  ...FEEDBACK_FINDINGS,
} as const satisfies Record<string, Entry>

export type FindingCode = keyof typeof CATALOGUE

export interface Finding extends Place {
  code: FindingCode
  /** What was found at this place, as a sentence. The catalogue says what to do. */
  message: string
  /** The routes that it holds back or concerns. */
  routes?: string[]
  /** The imports that lead from a route to the file. */
  chain?: string[]
  /** For a code of which only some places can be accepted: this one can. */
  isAcceptable?: boolean
  /** It is a blocker that `--accept` names, so it holds nothing back. */
  isAccepted?: true
}

import type { Entry } from './entry.js'

export const DOCUMENT_FINDINGS = {
  'existing-layout': {
    severity: 'blocker',
    meaning: 'The root layout that `app/` already has would wrap the moved routes, and change them.',
    fix: 'Put that layout and its routes in a route group, such as `app/(site)/`, and run again.',
  },
  'custom-document': {
    severity: 'blocker',
    meaning: '`_document` does something that a root layout cannot do.',
    fix: 'Take it out of `_document`, and run again. Response headers belong in middleware or `next.config`.',
  },
  'error-page': {
    severity: 'blocker',
    meaning: 'An error page needs data that its counterpart under `app/` does not get.',
    fix: 'Make the page render from constants and `statusCode` alone, and run again.',
  },
  'shell-drift': {
    severity: 'blocker',
    meaning:
      '`_app`, `_document` or the statics of a page no longer match what an earlier run made of them under `app/`.',
    fix: 'Make the same change in both places, and run again.',
    failsCheck: true,
  },
  'page-needs-app': {
    severity: 'blocker',
    meaning:
      'The page counts on `_app`, which went with the last page of an earlier run. It has no guard from there now.',
    fix: 'Restore `_app` from git and run again, or move the page by hand below the layouts that it needs.',
    failsCheck: true,
  },
  'style-order': {
    severity: 'notice',
    meaning: "A style in `_document` came before the app's own CSS. In a layout it comes after, and wins a tie.",
    fix: 'Move its rules to a stylesheet that the root layout imports first.',
  },
  'error-in-browser': {
    severity: 'notice',
    meaning: 'Under `app/` the error page is rendered in the browser, and no `getInitialProps` runs for it.',
    fix: 'Report errors from `onRequestError` in `instrumentation`, or from an effect in `error`.',
  },
} as const satisfies Record<string, Entry>

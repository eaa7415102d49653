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
  'script-skipped-on-404': {
    severity: 'blocker',
    meaning:
      'After `notFound()` the scripts of the layout run only once it has rendered, and code needs what one sets before that.',
    fix: 'Read the value in an effect or a handler, and run again.',
  },
  'shared-state': {
    severity: 'blocker',
    meaning:
      'One route writes state that another reads, and only memory holds it. A link between the two routers would empty it.',
    fix: 'Move these routes in one run, or restore the state on load, as from `sessionStorage`.',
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
  'layout-in-group': {
    severity: 'notice',
    meaning:
      'The root layout that `app/` had would have changed the moved routes, so each has a route group and a root layout. A link between the two loads a document, as it did between the routers. Next.js shows its own 404 page with no layout.',
    fix: 'Merge the two layouts when they can be one, and remove the groups.',
  },
  'style-order': {
    severity: 'notice',
    meaning: "A style in `_document` came before the app's own CSS. In a layout it comes after, and wins a tie.",
    fix: 'Move its rules to a stylesheet that the root layout imports first.',
  },
  'not-found-reloads': {
    severity: 'notice',
    meaning:
      'A link on the 404 page of an unknown URL loads a new document, which resets state that only memory holds.',
    fix: 'Restore that state on load, if a visitor can change it on the 404 page.',
  },
  'error-in-browser': {
    severity: 'notice',
    meaning: 'Under `app/` the error page is rendered in the browser, and no code of it runs on the server.',
    fix: 'Report errors from `onRequestError` in `instrumentation`, or from an effect in `error`.',
  },
} as const satisfies Record<string, Entry>

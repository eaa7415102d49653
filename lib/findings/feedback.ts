import type { Entry } from './entry.js'

export const FEEDBACK_FINDINGS = {
  'has-loader': {
    severity: 'notice',
    meaning: 'The app shows a loader for navigations already, so `loading-ui` adds none.',
    fix: 'Keep it, or remove it and run again.',
  },
  'no-loader': {
    severity: 'notice',
    meaning: 'No place was found for `<NavigationLoader />`.',
    fix: 'Give the app a root layout under `app/` that renders `<body>` itself, and run again.',
  },
  'loading-skipped': {
    severity: 'notice',
    meaning: 'The route gets no `loading` file, because a crawler could get another status or less content.',
    fix: 'Add one by hand if that cost is acceptable, or put `<Suspense>` around only the slow part, below the checks.',
  },
  'remount-skipped': {
    severity: 'notice',
    meaning: 'A route that `--routes` names could not be given the wrapper that resets its state.',
    fix: 'Move the route to `app/` first. In a `template` of your own, wrap the children in `<Remount>` by hand.',
  },
  'unsafe-prefetch': {
    severity: 'blocker',
    meaning:
      '`router.prefetch` may be given a route handler, a per-request page under `pages/` or a URL that middleware guards. Under `app/` it would request that URL.',
    fix: 'Remove the call, or give it a path that is written out, and run again.',
  },
  'middleware-no-cache': {
    severity: 'blocker',
    meaning:
      'Middleware decided on each click, through `x-middleware-cache`. The App Router of Next.js 15 ignores that header, and keeps the page or the redirect for five minutes.',
    fix: 'Upgrade to Next.js 16, and run again.',
  },
  'middleware-redirect-kept': {
    severity: 'notice',
    meaning: 'On Next.js 15 the App Router keeps a redirect from middleware for five minutes, also after a sign-in.',
    fix: 'Upgrade to Next.js 16, or call `router.refresh()` after signing in.',
  },
} as const satisfies Record<string, Entry>

import type { Entry } from './entry.js'

export const BUILD_FINDINGS = {
  'route-types-unchecked': {
    severity: 'notice',
    meaning:
      'With `app/`, `next build` also checks the types of the files in `pages/`, and this one would fail. The tsconfig now excludes that check.',
    fix: 'Move the file out of `pages/` or correct it, and take `validator.ts` out of `exclude`.',
  },
  'needs-the-app': {
    severity: 'blocker',
    meaning: 'The helpers for this code must be connected in a root layout, which a workspace package lacks.',
    fix: 'Move the file into the app, or have the app pass in what it needs, and run again.',
  },
  'cache-control': {
    severity: 'notice',
    meaning:
      'Under `app/`, Next.js lets a CDN keep a static page for a year, and the same URL also answers with the data for a navigation.',
    fix: 'Nothing on Vercel, or with no shared cache. Otherwise purge the CDN on each deploy, and have it honour `Vary` and keep the `_rsc` parameter in its cache key.',
  },
} as const satisfies Record<string, Entry>

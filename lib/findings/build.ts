import type { Entry } from './entry.js'

export const BUILD_FINDINGS = {
  'route-types-unchecked': {
    severity: 'notice',
    meaning:
      'With `app/`, `next build` also checks the types of the files in `pages/`, and this one would fail. The tsconfig now excludes that check.',
    fix: 'Move the file out of `pages/` or correct it, and take `validator.ts` out of `exclude`.',
  },
  'cache-control': {
    severity: 'notice',
    meaning:
      'Under `app/`, Next.js lets a CDN keep a static page for a year, and the same URL also answers with the data for a navigation.',
    fix: 'Nothing on Vercel, or with no shared cache. Otherwise purge the CDN on each deploy, and have it honour `Vary` and keep the `_rsc` parameter in its cache key.',
  },
} as const satisfies Record<string, Entry>

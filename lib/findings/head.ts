import type { Entry } from './entry.js'

export const HEAD_FINDINGS = {
  'no-head-provider': {
    severity: 'blocker',
    meaning: 'The route needs the `Head` helper, and its root layout has no `<body>` in which to mount the provider.',
    fix: 'Render `<HeadProvider>` around the children of the root layout, and run again.',
  },
  'head-doubled': {
    severity: 'notice',
    meaning: "A `<Head>` can set a tag that a layout's `metadata` sets too, so the page may have both.",
    fix: "Take the tag out of the layout's `metadata`. Or move it into that of the page, unless the page has `'use client'`.",
  },
  'head-after-hydration': {
    severity: 'notice',
    meaning:
      "Until the page hydrates, a viewport tag in `<Head>` is not applied, and a stylesheet there comes after the app's CSS.",
    fix: 'Export `viewport` from the layout, or import the stylesheet there.',
  },
} as const satisfies Record<string, Entry>

import type { Entry } from './entry.js'

export const LOCALE_FINDINGS = {
  'one-locale': {
    severity: 'notice',
    meaning:
      '`i18n` had one locale, and is gone from `next.config`: the App Router ignores it. A URL with the locale now redirects to the one without.',
    fix: 'Nothing, unless other sites link to such URLs: then make the two redirects `permanent`.',
  },
  'locale-routing': {
    severity: 'notice',
    meaning:
      'Rewrites and redirects now do what `i18n` did. Accept-Language is read in its order and not by `q`, a page mounts anew when the locale changes, and the 404 page is rendered only in the browser.',
    fix: 'Keep state that must outlive a change of locale in a layout or a provider. In new code, take `Link`, `useRouter`, `usePathname` and `useParams` from the `localized` helpers.',
  },
  'locale-in-use': {
    severity: 'blocker',
    meaning: 'The App Router ignores `i18n`, and this code would act differently without it.',
    fix: 'Write it without the locale, which Next.js adds by itself, and run again.',
  },
  'translations-in-layout': {
    severity: 'notice',
    meaning:
      'The root layout loads all namespaces of the one locale, where each page loaded its own. So the HTML of every page has them all, and a page that loaded none now shows texts in place of keys.',
    fix: 'To leave unused ones out, pass the others to that call as a list.',
  },
  'translation-loader': {
    severity: 'blocker',
    meaning:
      "next-i18next's `serverSideTranslations` throws in a Server Component, and a run can replace it only where it reads plain JSON files.",
    fix: 'Upgrade to next-i18next 16, whose `next-i18next/pages/serverSideTranslations` runs there, and run again.',
  },
} as const satisfies Record<string, Entry>

'use client'

// Router state that only pages/ has. Under app/ these give what a page without the feature got.
import { useRouter as usePagesRouter } from 'next/compat/router'
import type { NextRouter } from 'next/router'
import { HAS_LOCALES, HAS_PAGES } from '../facts'
import { defaultLocale, locales } from '../app-router/locales'
import { useCurrentLocale } from './localized'

type LocaleState = Pick<NextRouter, 'locale' | 'locales' | 'defaultLocale' | 'domainLocales' | 'isLocaleDomain'>

/** `router.isFallback`. Under app/ a page waits for its data, so this is false. */
export function useIsFallback(): boolean {
  return HAS_PAGES ? (usePagesRouter()?.isFallback ?? false) : false
}

/** `router.isPreview`. Under app/ this is false: read `draftMode()` on the server. */
export function useIsPreview(): boolean {
  return HAS_PAGES ? (usePagesRouter()?.isPreview ?? false) : false
}

// HAS_LOCALES: The locale of the URL, and the `i18n` of next.config.
// !HAS_LOCALES: The `i18n` state of next.config, which does not apply under app/.
export function useLocale(): LocaleState {
  if (HAS_LOCALES) return { locale: useCurrentLocale(), locales, defaultLocale, isLocaleDomain: false }
  const router = usePagesRouter()
  return {
    locale: router?.locale,
    locales: router?.locales,
    defaultLocale: router?.defaultLocale,
    domainLocales: router?.domainLocales,
    isLocaleDomain: router?.isLocaleDomain ?? false,
  }
}

'use client'

// Router state that only pages/ has. Under app/ these give what a page without the feature got.
import { useRouter as usePagesRouter } from 'next/compat/router'
import type { NextRouter } from 'next/router'

type LocaleState = Pick<NextRouter, 'locale' | 'locales' | 'defaultLocale' | 'domainLocales' | 'isLocaleDomain'>

/** `router.isFallback`. Under app/ a page waits for its data, so this is false. */
export function useIsFallback(): boolean {
  return usePagesRouter()?.isFallback ?? false
}

/** `router.isPreview`. Under app/ this is false: read `draftMode()` on the server. */
export function useIsPreview(): boolean {
  return usePagesRouter()?.isPreview ?? false
}

/** The `i18n` state of next.config, which does not apply under app/. */
export function useLocale(): LocaleState {
  const router = usePagesRouter()
  return {
    locale: router?.locale,
    locales: router?.locales,
    defaultLocale: router?.defaultLocale,
    domainLocales: router?.domainLocales,
    isLocaleDomain: router?.isLocaleDomain ?? false,
  }
}

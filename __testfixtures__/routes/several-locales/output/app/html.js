'use client'

import { useCurrentLocale } from '../lib/navigation/localized'
import { LocaleHtml } from '../lib/app-router/locale-html'

// A root layout gets no params, so this asks for them.
export function DocumentHtml({ children }) {
  const locale = useCurrentLocale()
  return (
    <LocaleHtml dir={locale === 'he' ? 'rtl' : 'ltr'}>{children}</LocaleHtml>
  )
}

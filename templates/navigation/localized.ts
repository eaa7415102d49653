'use client'

// The hooks of next/navigation with the locale kept out of paths and params, as `i18n` kept it.
import type { Route } from 'next'
import * as next from 'next/navigation'
import { useMemo } from 'react'
import { addLocale, defaultLocale, locales, splitLocale } from '../app-router/locales'
import { HAS_BASE_PATH } from '../facts'
import { withoutBasePath } from './base-path'

export function useCurrentLocale(): string {
  const param = next.useParams()?.locale
  return locales.find((locale) => locale === param) ?? defaultLocale
}

// A prerender sees '/en/visit' where the browser sees '/visit'. Without the prefix they agree.
export const usePathname = (): string => splitLocale(next.usePathname() ?? '/').path

export function useParams<Params extends object = Record<string, string | string[]>>(): Params {
  const params = next.useParams()
  return useMemo(
    () => Object.fromEntries(Object.entries(params ?? {}).filter(([key]) => key !== 'locale')) as Params,
    [params],
  )
}

/** The locale of the address bar, for code that runs outside a render. */
export function localeOnScreen(): string {
  const { pathname } = window.location
  return splitLocale(HAS_BASE_PATH ? withoutBasePath(pathname) : pathname).locale ?? defaultLocale
}

export const localize = (href: string, locale: string | false = localeOnScreen()) => addLocale(href, locale) as Route

type AppRouter = ReturnType<typeof next.useRouter>
type Options = Parameters<AppRouter['push']>[1] & { locale?: string | false }

export function useRouter() {
  const router = next.useRouter()
  return useMemo(
    () => ({
      ...router,
      push: (href: string, options?: Options) => router.push(localize(href, options?.locale), options),
      replace: (href: string, options?: Options) => router.replace(localize(href, options?.locale), options),
      prefetch: (href: string, options?: Parameters<AppRouter['prefetch']>[1]) =>
        router.prefetch(localize(href), options),
    }),
    [router],
  )
}

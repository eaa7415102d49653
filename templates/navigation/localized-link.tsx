'use client'

// next/link that stays in the current locale and honours `locale`, as it did under pages/.
import type { Route } from 'next'
import NextLink from 'next/link'
import { forwardRef } from 'react'
import type { ComponentPropsWithoutRef } from 'react'
import { addLocale } from '../app-router/locales'
import { useCurrentLocale, usePathname } from './localized'

type Props = ComponentPropsWithoutRef<typeof NextLink>

const Link = forwardRef<HTMLAnchorElement, Props>(function Link({ href, as, locale, ...props }, ref) {
  const current = useCurrentLocale()
  const pathname = usePathname()
  // An href with no path, such as '?page=2', means this page.
  const localize = (path: string) =>
    addLocale(locale && /^([?#]|$)/.test(path) ? pathname + path : path, locale ?? current)
  const url = as ?? href
  const target = typeof url === 'string' ? localize(url) : { ...url, pathname: localize(url.pathname ?? '') }
  return <NextLink {...props} href={target as Route} ref={ref} />
})

export default Link

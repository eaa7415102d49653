'use client'

// next/link that does under app/ what it did under pages/.
// HEARS_START: It tells the navigation listeners when it is followed.
import NextLink, { useLinkStatus as useNextLinkStatus } from 'next/link'
import type { Route } from 'next'
import { useRouter as usePagesRouter } from 'next/compat/router'
import { usePathname } from 'next/navigation'
import { createContext, forwardRef, useContext, useTransition } from 'react'
import type { ComponentPropsWithoutRef } from 'react'
import type { UrlObject } from 'url'
import {
  FORMATS_HREFS,
  HAS_LOCALES,
  HAS_PAGES,
  HEARS_START,
  LEADS_TO_API,
  LINK_GETS_ONLY_STRINGS,
  LINK_NAVIGATES,
  READS_LINK_STATUS,
  RESOLVES_HREFS,
  TAKES_ANY_HREF,
  USES_SHALLOW,
} from '../facts'
import { localize } from './localized'
import { resolveHref } from './relative-url'
import { useRoutePattern } from './route'
import { useRouter } from './router'
import { track } from './tracker'
import { formatUrl, toHref } from './url'

// Any URL, also where `typedRoutes` narrows those of next/link.
type Props = Omit<ComponentPropsWithoutRef<typeof NextLink>, 'href'> & { href: string | UrlObject }

const Link = forwardRef<HTMLAnchorElement, Props>(function Link(props, ref) {
  const pagesRouter = HAS_PAGES ? usePagesRouter() : null
  const url = props.as === '' ? props.href : (props.as ?? props.href)
  const href = (
    LINK_GETS_ONLY_STRINGS
      ? url
      : RESOLVES_HREFS
        ? useResolvedHref(url)
        : FORMATS_HREFS
          ? TAKES_ANY_HREF
            ? formatUrl(url)
            : typeof url === 'string'
              ? url
              : toHref(url)
          : typeof url === 'string'
            ? url
            : (url.pathname ?? '')
  ) as Route

  if (LINK_NAVIGATES) {
    const router = useRouter()
    const transition = READS_LINK_STATUS ? useTransition() : null
    if (pagesRouter) return <NextLink {...props} href={props.href as Route} ref={ref} />
    // The router of this folder navigates in place of next/link.
    const onNavigate: Props['onNavigate'] = (event) => {
      if (isPreventedBy(props.onNavigate)) return event.preventDefault()
      if (LINK_GETS_ONLY_STRINGS && typeof href !== 'string')
        return console.error('Run pages-to-app again for a URL object.')
      if (!HEARS_START && !(USES_SHALLOW && props.shallow) && !(LEADS_TO_API && href.startsWith('/api/'))) return
      event.preventDefault()
      const options = {
        scroll: props.scroll,
        ...(USES_SHALLOW && { shallow: props.shallow }),
        ...(HAS_LOCALES && { locale: props.locale }),
      }
      if (READS_LINK_STATUS) transition?.[1](() => void router[props.replace ? 'replace' : 'push'](href, options))
      else void router[props.replace ? 'replace' : 'push'](href, options)
    }
    if (READS_LINK_STATUS) {
      return (
        <PendingContext.Provider value={!!transition?.[0]}>
          <NextLink {...props} as={undefined} href={href} onNavigate={onNavigate} ref={ref} />
        </PendingContext.Provider>
      )
    }
    return <NextLink {...props} as={undefined} href={href} onNavigate={onNavigate} ref={ref} />
  }

  if (pagesRouter) return <NextLink {...props} href={props.href as Route} ref={ref} />
  if (!HEARS_START) return <NextLink {...props} as={undefined} href={href} ref={ref} />
  const onNavigate: Props['onNavigate'] = (event) => {
    if (isPreventedBy(props.onNavigate)) event.preventDefault()
    else void track(HAS_LOCALES ? localize(href, props.locale) : href)
  }
  if (FORMATS_HREFS) return <NextLink {...props} as={undefined} href={href} onNavigate={onNavigate} ref={ref} />
  return <NextLink {...props} href={props.href as Route} onNavigate={onNavigate} ref={ref} />
})

export default Link

function isPreventedBy(onNavigate: Props['onNavigate']): boolean {
  let isPrevented = false
  onNavigate?.({ preventDefault: () => (isPrevented = true) })
  return isPrevented
}

const useResolvedHref = (url: Props['href']): string => resolveHref(url, useRoutePattern(), usePathname() ?? '/')

const PendingContext = createContext(false)

// LINK_NAVIGATES: Use this in place of the `useLinkStatus` of next/link, which does not see the navigations of this link.
export function useLinkStatus(): { pending: boolean } {
  const isPending = LINK_NAVIGATES ? useContext(PendingContext) : null
  const status = useNextLinkStatus()
  return isPending ? { pending: true } : status
}

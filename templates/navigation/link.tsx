'use client'

// next/link that tells the navigation listeners when it is followed.
// Under app/ it also fills in [param] hrefs and honours `shallow`, as it did under pages/.
import type { Route } from 'next'
import { useRouter as usePagesRouter } from 'next/compat/router'
import NextLink, { useLinkStatus as useNextLinkStatus } from 'next/link'
import { usePathname } from 'next/navigation'
import { createContext, forwardRef, useContext, useTransition } from 'react'
import type { ComponentPropsWithoutRef } from 'react'
import { navigate, resolveHref, staysOnPage } from './navigate'
import type { Url } from './navigate'
import { currentTracker } from './progress'
import { useRoutePattern } from './route'

// Any URL, also where `typedRoutes` narrows those of next/link.
type Props = Omit<ComponentPropsWithoutRef<typeof NextLink>, 'href'> & { href: Url }

const PendingContext = createContext(false)

const Link = forwardRef<HTMLAnchorElement, Props>(function Link(props, ref) {
  const pagesRouter = usePagesRouter()
  const pattern = useRoutePattern()
  const pathname = usePathname() ?? '/'
  const [isPending, startTransition] = useTransition()
  if (pagesRouter) return <NextLink {...props} href={props.href as Route} ref={ref} />

  const { as, shallow, onNavigate, ...linkProps } = props
  const href = resolveHref(as || props.href, pattern, pathname)
  // The App Router would call an API route to prefetch it, which is enough to sign a visitor out.
  const isApiRoute = href.startsWith('/api/')
  if (isApiRoute) linkProps.prefetch = false

  // The link hands over to `navigate`, which lets a listener cancel and knows when the page has arrived.
  const handleNavigate: Props['onNavigate'] = (event) => {
    let isPrevented = false
    onNavigate?.({
      preventDefault() {
        isPrevented = true
        event.preventDefault()
      },
    })
    const needsHelp = currentTracker() || isApiRoute || (shallow && staysOnPage(href))
    if (isPrevented || !needsHelp) return
    event.preventDefault()
    startTransition(() => void navigate(props.replace ? 'replace' : 'push', href, { shallow, scroll: props.scroll }))
  }

  return (
    <PendingContext.Provider value={isPending}>
      <NextLink {...linkProps} href={href as Route} locale={undefined} onNavigate={handleNavigate} ref={ref} />
    </PendingContext.Provider>
  )
})

export default Link

/** Use this in place of the `useLinkStatus` of next/link, which does not see the navigations that `navigate` makes. */
export function useLinkStatus(): { pending: boolean } {
  const isPending = useContext(PendingContext)
  const status = useNextLinkStatus()
  return isPending ? { pending: true } : status
}

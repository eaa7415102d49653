// Written by pages-to-app. This file is yours now: a later run keeps your edits.
'use client'

// next/link that tells the navigation listeners when it is followed.
// Under app/ it also fills in [param] hrefs and honours `shallow`, as it did under pages/.
import { useRouter as usePagesRouter } from 'next/compat/router'
import NextLink, { useLinkStatus as useNextLinkStatus } from 'next/link'
import { usePathname } from 'next/navigation'
import { createContext, forwardRef, useContext, useTransition } from 'react'
import type { ComponentPropsWithoutRef } from 'react'
import { navigate, resolveHref, staysOnPage } from './navigate'
import { currentTracker } from './progress'
import { useRoutePattern } from './route'

type Props = ComponentPropsWithoutRef<typeof NextLink>

const PendingContext = createContext(false)

const Link = forwardRef<HTMLAnchorElement, Props>(function Link(props, ref) {
  const pagesRouter = usePagesRouter()
  const pattern = useRoutePattern()
  const pathname = usePathname() ?? '/'
  const [isPending, startTransition] = useTransition()
  if (pagesRouter) return <NextLink {...props} ref={ref} />

  const { as, shallow, onNavigate, ...linkProps } = props
  const href = resolveHref(as || props.href, pattern, pathname)

  // The link hands over to `navigate`, which lets a listener cancel and knows when the page has arrived.
  const handleNavigate: Props['onNavigate'] = (event) => {
    let isPrevented = false
    onNavigate?.({
      preventDefault() {
        isPrevented = true
        event.preventDefault()
      },
    })
    const needsHelp = currentTracker() || (shallow && staysOnPage(href))
    if (isPrevented || !needsHelp) return
    event.preventDefault()
    startTransition(
      () =>
        void navigate(props.replace ? 'replace' : 'push', href, {
          shallow,
          scroll: props.scroll,
        }),
    )
  }

  return (
    <PendingContext.Provider value={isPending}>
      <NextLink
        {...linkProps}
        href={href}
        locale={undefined}
        onNavigate={handleNavigate}
        ref={ref}
      />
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

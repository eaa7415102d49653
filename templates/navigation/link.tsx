'use client'

// next/link that tells the navigation listeners when it is followed.
// Under app/ it also fills in [param] hrefs and honours `shallow`, as it did under pages/.
import { useRouter as usePagesRouter } from 'next/compat/router'
import NextLink from 'next/link'
import { usePathname, useRouter } from 'next/navigation'
import { createContext, forwardRef, useContext, useTransition } from 'react'
import type { ComponentPropsWithoutRef } from 'react'
import { navigate, resolveHref } from './navigate'
import { useRoutePattern } from './route'

type Props = ComponentPropsWithoutRef<typeof NextLink>

const PendingContext = createContext(false)

const Link = forwardRef<HTMLAnchorElement, Props>(function Link(props, ref) {
  const pagesRouter = usePagesRouter()
  const appRouter = useRouter()
  const pattern = useRoutePattern()
  const pathname = usePathname() ?? '/'
  const [isPending, startTransition] = useTransition()
  if (pagesRouter) return <NextLink {...props} ref={ref} />

  const { as, shallow, onNavigate, ...linkProps } = props
  const href = resolveHref(as || props.href, pattern, pathname)

  // Next.js 15.3 calls this inside its transition, where a listener's progress bar would not show until the end.
  // So the link hands over to `navigate`, which also lets a listener cancel.
  const handleNavigate: Props['onNavigate'] = (event) => {
    event.preventDefault()
    let isPrevented = false
    onNavigate?.({
      preventDefault() {
        isPrevented = true
      },
    })
    if (isPrevented) return
    startTransition(() => {
      void navigate(props.replace ? 'replace' : 'push', href, { shallow, scroll: props.scroll }, appRouter)
    })
  }

  return (
    <PendingContext.Provider value={isPending}>
      <NextLink {...linkProps} href={href} locale={undefined} onNavigate={handleNavigate} ref={ref} />
    </PendingContext.Provider>
  )
})

export default Link

/** Use this in place of the `useLinkStatus` of next/link, which is never pending inside this Link. */
export function useLinkStatus(): { pending: boolean } {
  return { pending: useContext(PendingContext) }
}

'use client'

// Under app/ an error page is rendered in the browser, so its props are loaded there.
import type { NextPageContext } from 'next'
import { useCallback, useEffect, useState } from 'react'
import type { ComponentType, ReactElement } from 'react'
import { SHARES_PAGE_PROPS } from '../facts'
import { SharedProps } from './page-props'

function useLoaded(load: () => unknown, first?: object): object | undefined {
  const [props, setProps] = useState(first)
  useEffect(() => {
    let ignore = false
    const fail = (failure: unknown): void =>
      setProps(() => {
        throw failure
      })
    Promise.resolve(load()).then((loaded) => {
      if (!ignore) setProps(loaded ?? {})
    }, fail)
    return () => {
      ignore = true
    }
  }, [load])
  return props
}

interface InitialPropsOptions<Props> {
  Page: ComponentType<Props> & { getInitialProps?: (context: NextPageContext) => unknown }
  /** None for a 404. */
  error?: Error & { digest?: string }
}

/** Calls the page's `getInitialProps`, as pages/ did after an error in the browser. */
export function WithInitialProps<Props>({ Page, error }: InitialPropsOptions<Props>): ReactElement | null {
  // Only an error from the server has a digest, and a status.
  const statusCode = !error ? 404 : error.digest ? 500 : undefined
  const load = useCallback(() => {
    const { pathname, search } = window.location
    const query = Object.fromEntries(new URLSearchParams(search))
    const context = { err: error, res: statusCode && { statusCode }, pathname, query, asPath: pathname + search }
    return Page.getInitialProps?.(context as NextPageContext)
  }, [Page, error, statusCode])
  const props = useLoaded(load, error ? undefined : { statusCode })
  return props ? <Page err={error} {...(props as Props)} /> : null
}

/** Fetches what the page's `getStaticProps` gave when the app was built. */
export function WithStaticProps<Props>({
  Page,
  from,
}: {
  Page: ComponentType<Props>
  from: string
}): ReactElement | null {
  const props = useLoaded(useCallback(() => fetch(from).then((answer) => answer.json()), [from]))
  if (!props) return null
  const page = <Page {...(props as Props & object)} />
  return SHARES_PAGE_PROPS ? <SharedProps value={props}>{page}</SharedProps> : page
}

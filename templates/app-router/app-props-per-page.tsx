// Runs the getInitialProps of _app before each page, since a layout is not told the route and is not rendered on navigation.
import type { Route } from 'next'
import { permanentRedirect, redirect } from 'next/navigation'
import { cache } from 'react'
import type { ComponentType, FC, ReactElement, ReactNode } from 'react'
import { AppPropsProvider, SharedAppProps } from './app-props-context'
import { asJson } from './data-result'
import { requestContext } from './request-context'
import type { RouteProps } from './request-context'
import { decodeParams } from './route-params'

type GetInitialProps = (context: never) => unknown

interface Loaded {
  pageProps?: object
}

const thisRequest = cache((): { loading?: Promise<Loaded> } => ({}))

async function load(getInitialProps: GetInitialProps, route: string, props?: RouteProps): Promise<Loaded> {
  const params = decodeParams((await props?.params) ?? {})
  const { req, query, resolvedUrl } = await requestContext(route, params, (await props?.searchParams) ?? {})
  const pathname = route.replace(/(.)\/$/, '$1')
  const place = { pathname, query, asPath: resolvedUrl }
  // A redirect is thrown afterwards, where no `catch` of the function can swallow it.
  let answer: (() => never) | undefined
  const res = {
    statusCode: 200,
    getHeader: () => undefined,
    setHeader: () => res,
    end: () => res,
    writeHead(status: number, headers: Record<string, string>) {
      answer ??= () =>
        (status === 301 || status === 308 ? permanentRedirect : redirect)(Object.values(headers).join() as Route)
      return res
    },
  }
  const context = { Component: {}, router: { ...place, route: pathname }, ctx: { ...place, req, res } }
  try {
    return asJson(await getInitialProps(context as never)) as Loaded
  } finally {
    answer?.()
  }
}

/** Each page needs this, with its own route. The page is rendered only if the function does not redirect. */
export function withAppProps(Page: unknown, getInitialProps: GetInitialProps, route: string) {
  const Content = Page as ComponentType<object>
  return async function PageWithAppProps(props: RouteProps): Promise<ReactElement> {
    const appProps = await (thisRequest().loading = load(getInitialProps, route, props))
    return (
      <SharedAppProps value={appProps}>
        <Content {...props} {...appProps.pageProps} />
      </SharedAppProps>
    )
  }
}

interface RootProps {
  getInitialProps: GetInitialProps
  children: ReactNode
}

async function AwaitAppProps({ getInitialProps, children }: RootProps): Promise<ReactElement> {
  const request = thisRequest()
  // Next.js starts a layout and its page together. If no page has begun after this pause, it is the 404 page.
  await new Promise((resolve) => setTimeout(resolve))
  const initial = await (request.loading ?? load(getInitialProps, '/404'))
  return <AppPropsProvider initial={initial}>{children}</AppPropsProvider>
}

// Older types of React take no async component.
export const AppPropsRoot = AwaitAppProps as unknown as FC<RootProps>

// Runs the getInitialProps of _app from the root layout: once for each document, and not on navigation.
import { connection } from 'next/server'
import { asJson } from './data-result'
import { requestContext } from './request-context'

export type AppData = ReturnType<typeof JSON.parse>

export async function loadAppProps(getInitialProps: (context: never) => unknown): Promise<AppData> {
  // A layout is not told the route, and each page loads its own props.
  const { req, res } = await requestContext('/', {}, {})
  const context = { Component: {}, ctx: { req, res } }
  const props = asJson(await getInitialProps(context as never)) as Record<string, unknown>
  delete props.pageProps
  return props
}

/** For a function that reads nothing of the request. It runs for each one, but for a page with `force-static`. */
export async function loadAppPropsWithoutRequest(getInitialProps: (context: never) => unknown): Promise<AppData> {
  await connection()
  return asJson({ ...((await getInitialProps({ Component: {}, ctx: {} } as never)) as object), pageProps: undefined })
}

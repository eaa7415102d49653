// Runs the getInitialProps of _app from the root layout: once for each document, and not on navigation.
import { asJson } from './data-result'
import { requestContext } from './request-context'

export type AppData = ReturnType<typeof JSON.parse>

export async function loadAppProps(getInitialProps: (context: never) => unknown): Promise<AppData> {
  // A layout is not told the route, and each page loads its own props.
  const { req, res } = await requestContext('/', {}, {})
  const context = { Component: {}, ctx: { req, res } }
  const props: AppData = asJson(await getInitialProps(context as never))
  delete props.pageProps
  return props
}

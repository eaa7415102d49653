import { renderPage } from '../../lib/app-router/render-page'
import type { RouteProps } from '../../lib/app-router/request-context'
import { loadServerSideProps } from '../../lib/app-router/server-side-props'
import Time from './time'
import { getServerSideProps } from './data'

export default async function Page(props: RouteProps) {
  const pageProps = await loadServerSideProps(
    getServerSideProps,
    '/time',
    props,
  )
  return renderPage(Time, pageProps)
}

import { renderPage } from '../../lib/app-router/render-page'
import type { RouteProps } from '../../lib/app-router/request-context'
import { loadServerSideProps } from '../../lib/app-router/server-side-props'
import { getServerSideProps } from '../time/data'
import Time from '../time/time'

export default async function Page(props: RouteProps) {
  const pageProps = await loadServerSideProps(
    getServerSideProps,
    '/zeit',
    props,
  )
  return renderPage(Time, pageProps)
}

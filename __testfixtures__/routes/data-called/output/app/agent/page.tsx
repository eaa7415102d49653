import { renderPage } from '../../lib/app-router/render-page'
import type { RouteProps } from '../../lib/app-router/request-context'
import { loadServerSideProps } from '../../lib/app-router/server-side-props'
import { getServerSideProps } from '../../loaders'

function Agent({ agent }: { agent: string }) {
  return <p>{agent}</p>
}

export default async function Page(props: RouteProps) {
  const pageProps = await loadServerSideProps(
    getServerSideProps,
    '/agent',
    props,
  )
  return renderPage(Agent, pageProps)
}

import type { GetServerSidePropsContext } from 'next'
import { price } from '../../lib/prices'
import { renderPage } from '../../lib/app-router/render-page'
import type { RouteProps } from '../../lib/app-router/request-context'
import { loadServerSideProps } from '../../lib/app-router/server-side-props'

async function getServerSideProps(context: GetServerSidePropsContext) {
  return { props: { fare: price(1200, context) } }
}

function Fares({ fare }: { fare: string }) {
  return <h1>{fare}</h1>
}

export default async function Page(props: RouteProps) {
  const pageProps = await loadServerSideProps(
    getServerSideProps,
    '/fares',
    props,
  )
  return renderPage(Fares, pageProps)
}

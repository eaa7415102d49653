import '../server-setup'
import { client } from '../../lib/client'
import { SharedProps } from '../../lib/app-router/page-props'
import { renderPage } from '../../lib/app-router/render-page'
import type { RouteProps } from '../../lib/app-router/request-context'
import { loadServerSideProps } from '../../lib/app-router/server-side-props'
import { shareProps } from '../../lib/app-router/share-props'

async function getServerSideProps() {
  return { props: { banner: 'Sale', stock: await client.get('/stock') } }
}

function Stock({ stock }: { stock: string }) {
  return <h1>{stock}</h1>
}

export default async function Page(props: RouteProps) {
  const pageProps = await shareProps(() =>
    loadServerSideProps(getServerSideProps, '/stock', props),
  )
  return (
    <SharedProps value={pageProps}>{renderPage(Stock, pageProps)}</SharedProps>
  )
}

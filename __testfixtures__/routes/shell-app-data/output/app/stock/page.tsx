import '../server-setup'
import { client } from '../../lib/client'
import { propsFrom } from '../../lib/app-router/data-result'
import { SharedProps } from '../../lib/app-router/page-props'
import { renderPage } from '../../lib/app-router/render-page'
import { shareProps } from '../../lib/app-router/share-props'
import { withAppProps } from '../../lib/app-router/app-props-per-page'
import { getInitialProps } from '../initial-props'

async function getServerSideProps() {
  return { props: { banner: 'Sale', stock: await client.get('/stock') } }
}

function Stock({ stock }: { stock: string }) {
  return <h1>{stock}</h1>
}

async function Page() {
  const pageProps = await shareProps(() => propsFrom(getServerSideProps))
  return (
    <SharedProps value={pageProps}>{renderPage(Stock, pageProps)}</SharedProps>
  )
}

export default withAppProps(Page, getInitialProps, '/stock')

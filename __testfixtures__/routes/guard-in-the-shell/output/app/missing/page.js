import { loadStaticProps } from '../../lib/app-router/static-props'
import { withStatus } from '../../lib/app-router/page-status'
import Missing from './missing'

async function getStaticProps() {
  const result = { props: {} }
  if (!process.env.OPEN) result.notFound = true
  return result
}

async function Page() {
  const pageProps = await loadStaticProps(getStaticProps)
  return <Missing {...pageProps} />
}

export default withStatus(Page)

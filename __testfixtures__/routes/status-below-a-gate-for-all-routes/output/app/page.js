import { redirect } from 'next/navigation'
import { withStatus } from '../lib/app-router/page-status'
import Home from './home'

async function loadProps({ searchParams }) {
  const query = await searchParams
  return query.to ? redirect('/') : {}
}

async function Page(props) {
  const pageProps = await loadProps(props)
  return <Home {...pageProps} />
}

export default withStatus(Page)

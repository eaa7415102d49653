import { createClient } from '../lib/apollo'
import { withFreshFetch } from '../lib/app-router/fresh-fetch'
import { SharedProps } from '../lib/app-router/page-props'
import { loadServerSideProps } from '../lib/app-router/server-side-props'
import { shareProps } from '../lib/app-router/share-props'
import { GREETING } from './shared'
import Home from './home'

async function getServerSideProps() {
  const client = createClient()
  await client.query({ query: GREETING })
  return { props: { cache: client.extract() } }
}

export default async function Page(props) {
  const pageProps = await shareProps(() =>
    loadServerSideProps(withFreshFetch(getServerSideProps), '/', props),
  )
  return (
    <SharedProps value={pageProps}>
      <Home {...pageProps} />
    </SharedProps>
  )
}

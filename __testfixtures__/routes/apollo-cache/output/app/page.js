import { createClient } from '../lib/apollo'
import { propsFrom } from '../lib/app-router/data-result'
import { withFreshFetch } from '../lib/app-router/fresh-fetch'
import { SharedProps } from '../lib/app-router/page-props'
import { shareProps } from '../lib/app-router/share-props'
import { GREETING } from './shared'
import Home from './home'

async function getServerSideProps() {
  const client = createClient()
  await client.query({ query: GREETING })
  return { props: { cache: client.extract() } }
}

export default async function Page() {
  const pageProps = await shareProps(() =>
    propsFrom(withFreshFetch(getServerSideProps)),
  )
  return (
    <SharedProps value={pageProps}>
      <Home {...pageProps} />
    </SharedProps>
  )
}

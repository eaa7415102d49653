import { createClient } from '../lib/apollo'
import { propsFrom } from '../lib/app-router/data-result'
import { withFreshFetch } from '../lib/app-router/fresh-fetch'
import { renderSharing } from '../lib/app-router/share-props'
import { GREETING } from './shared'
import Home from './home'

async function getServerSideProps() {
  const client = createClient()
  await client.query({ query: GREETING })
  return { props: { cache: client.extract() } }
}

export default function Page() {
  return renderSharing(Home, propsFrom(withFreshFetch(getServerSideProps)))
}

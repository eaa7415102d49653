import { timed } from '../lib/timed'
import Home from './home'
import { loadStaticProps } from '../lib/app-router/static-props'

const getStaticProps = timed(() => ({ props: { name: 'Home' } }))

export default async function Page() {
  const pageProps = await loadStaticProps(getStaticProps)
  return <Home {...pageProps} />
}

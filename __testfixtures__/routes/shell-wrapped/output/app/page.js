import { timed } from '../lib/timed'
import { loadStaticProps } from '../lib/app-router/static-props'
import Home from './home'

const getStaticProps = timed(() => ({ props: { name: 'Home' } }))

export default async function Page() {
  const pageProps = await loadStaticProps(getStaticProps)
  return <Home {...pageProps} />
}

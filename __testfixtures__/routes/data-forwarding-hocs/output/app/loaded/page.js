import { loadInitialProps } from '../../lib/app-router/initial-props'
import Loaded from './loaded'

const getInitialProps = ({ query }) => ({ tide: query.tide ?? 'low' })

export default async function Page(props) {
  const pageProps = await loadInitialProps(getInitialProps, '/loaded', props)
  return <Loaded {...pageProps} />
}

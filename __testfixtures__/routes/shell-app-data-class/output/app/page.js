import { loadInitialProps } from '../lib/app-router/initial-props'
import { SharedProps } from '../lib/app-router/page-props'
import { shareProps } from '../lib/app-router/share-props'

const Home = ({ hint }) => <h1>{hint}</h1>

const getInitialProps = async () => ({ hint: 'Touch' })

export default async function Page(props) {
  const pageProps = await shareProps(() =>
    loadInitialProps(getInitialProps, '/', props),
  )
  return (
    <SharedProps value={pageProps}>
      <Home {...pageProps} />
    </SharedProps>
  )
}

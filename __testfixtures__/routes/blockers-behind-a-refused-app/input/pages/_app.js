import { withTracking } from 'some-tracker'
import { Footer } from '../components/footer'
import { readFlags } from '../lib/flags'

function App({ Component, pageProps }) {
  return (
    <>
      <Component {...pageProps} />
      <Footer />
    </>
  )
}

App.getInitialProps = async () => ({ pageProps: { flags: await readFlags() } })

export default withTracking(App)

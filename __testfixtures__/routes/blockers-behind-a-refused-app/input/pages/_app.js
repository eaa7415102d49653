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

App.getInitialProps = async ({ ctx }) => ({ flags: await readFlags(), peer: ctx.req.socket.remoteAddress })

export default withTracking(App)

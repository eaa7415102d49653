import withFlags from 'with-flags'
import withMetrics from 'with-metrics'

function App({ Component, pageProps }) {
  return <Component {...pageProps} />
}

App.getInitialProps = async ({ ctx }) => {
  ctx.res?.setHeader('x-harbour', 'open')
  return {}
}

export default withFlags(withMetrics(App))

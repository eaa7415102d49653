import Router from 'next/router'
import { count } from '../lib/stats'

const isLive = process.env.NODE_ENV === 'production'

// Only where it counts.
if (isLive) {
  Router.events.on('routeChangeComplete', (url) => {
    count(url)
  })
}

Router.events.on('routeChangeComplete', count)

const App = ({ Component, pageProps }) => <Component {...pageProps} />

export default App

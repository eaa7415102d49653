import { navigationEvents } from '../lib/navigation/events'
import { relayPagesRouter } from '../lib/navigation/pages-router'

relayPagesRouter()

navigationEvents.on('routeChangeStart', (url) => console.log(url))

export default function App({ Component, pageProps }) {
  return <Component {...pageProps} />
}

import { relayPagesRouter } from '../lib/navigation/pages-router'

relayPagesRouter()

export default function App({ Component, pageProps }) {
  return <Component {...pageProps} />
}

import Router from 'next/router'
import { log } from '../components/log'

Router.events.on('routeChangeComplete', (url) => log('complete', url))

export default function App({ Component, pageProps }) {
  return <Component {...pageProps} />
}

import type { AppProps } from 'next/app'
import { navigationEvents } from '../lib/next-navigation/events'
import { relayPagesRouter } from '../lib/next-navigation/pages-router'

relayPagesRouter()

navigationEvents.on('routeChangeComplete', console.log)

export default function App({ Component, pageProps }: AppProps) {
  return <Component {...pageProps} />
}

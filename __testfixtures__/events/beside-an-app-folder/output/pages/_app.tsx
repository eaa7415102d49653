import type { AppProps } from 'next/app'
import { navigationEvents } from '../lib/next-navigation/events'
import '../lib/next-navigation/pages-router'

navigationEvents.on('routeChangeComplete', console.log)

export default function App({ Component, pageProps }: AppProps) {
  return <Component {...pageProps} />
}

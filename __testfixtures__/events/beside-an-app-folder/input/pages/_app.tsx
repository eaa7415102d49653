import type { AppProps } from 'next/app'
import Router from 'next/router'

Router.events.on('routeChangeComplete', console.log)

export default function App({ Component, pageProps }: AppProps) {
  return <Component {...pageProps} />
}

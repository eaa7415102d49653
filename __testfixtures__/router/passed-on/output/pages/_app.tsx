import type { AppProps } from 'next/app'
import { relayPagesRouter } from '../lib/navigation/pages-router'

relayPagesRouter()

export default function App({ Component, pageProps }: AppProps) {
  return <Component {...pageProps} />
}

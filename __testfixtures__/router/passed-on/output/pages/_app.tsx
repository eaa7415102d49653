import type { AppProps } from 'next/app'
import '../lib/navigation/pages-router'

export default function App({ Component, pageProps }: AppProps) {
  return <Component {...pageProps} />
}

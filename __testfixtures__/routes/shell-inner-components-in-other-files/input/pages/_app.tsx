import type { AppProps } from 'next/app'
import Theming from '../components/theming'

export default function App({ Component, pageProps }: AppProps) {
  return <Theming Component={Component} pageProps={pageProps} tone="dark" />
}

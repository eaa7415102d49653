import type { AppProps } from 'next/app'
import { Frame } from '../components/Frame'

export default function App({ Component, pageProps }: AppProps) {
  return (
    <Frame>
      <Component {...pageProps} />
    </Frame>
  )
}

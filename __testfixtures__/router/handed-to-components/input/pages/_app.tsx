import type { AppProps } from 'next/app'
import { Frame } from '../components/Frame'

export default function App({ Component, pageProps, router }: AppProps) {
  return (
    <Frame router={router}>
      <Component {...pageProps} />
    </Frame>
  )
}

import type { AppProps } from 'next/app'
import { IsPhone } from '../device'

export default function App({ Component, pageProps }: AppProps) {
  return (
    <IsPhone.Provider value={pageProps.isPhone}>
      <Component {...pageProps} />
    </IsPhone.Provider>
  )
}

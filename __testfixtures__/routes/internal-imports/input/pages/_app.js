import App from 'next/app'
import { Theme } from '../components/theme'

export default function Site({ Component, pageProps }) {
  return (
    <Theme value="dusk">
      <Component {...pageProps} />
    </Theme>
  )
}

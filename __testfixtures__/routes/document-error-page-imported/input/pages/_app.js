import { Theme } from '../components/theme'

export default function Site({ Component, pageProps }) {
  return (
    <Theme value={{ name: 'dusk' }}>
      <Component {...pageProps} />
    </Theme>
  )
}

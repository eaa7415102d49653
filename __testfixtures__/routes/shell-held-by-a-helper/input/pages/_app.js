import { track } from 'some-tracker'

export default function App({ Component, pageProps }) {
  track(Component)
  return <Component {...pageProps} />
}

import { useGuard } from '../hooks/useGuard'

export default function App({ Component, pageProps }) {
  useGuard(pageProps.user)
  return <Component {...pageProps} />
}

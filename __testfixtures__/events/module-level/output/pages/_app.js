import '../lib/navigation/pages-router'

export default function App({ Component, pageProps }) {
  return <Component {...pageProps} />
}

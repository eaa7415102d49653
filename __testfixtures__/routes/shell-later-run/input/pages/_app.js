export default function App({ Component, pageProps }) {
  const { getLayout } = Component
  if (!getLayout) return <Component {...pageProps} />
  return getLayout(<Component {...pageProps} />)
}

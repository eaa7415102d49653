const region = typeof window === 'undefined' ? undefined : window.settings.region

export default function App({ Component, pageProps }) {
  return <Component {...pageProps} key={region} />
}

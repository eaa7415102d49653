import { GoogleAnalytics } from 'nextjs-google-analytics'
import NextNProgress from 'nextjs-progressbar'

export default function App({ Component, pageProps }) {
  return (
    <>
      <NextNProgress color="#555" options={{ showSpinner: false }} />
      <GoogleAnalytics trackPageViews />
      <Component {...pageProps} />
    </>
  )
}

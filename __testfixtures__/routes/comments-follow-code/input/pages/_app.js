// Copyright the Harbour Trust. MIT licence.
import '../reset.css' // must come first
// Colours for the tide tables
import '../tides.css'
import { Footer } from '../components/footer'

export default function App({ Component, pageProps }) {
  return (
    <>
      <Component {...pageProps} />
      <Footer />
    </>
  )
}

import { Fade } from '../components/Fade'

export default function App({ Component, pageProps }) {
  const getLayout = Component.getLayout ?? ((page) => page)
  return <Fade>{getLayout(<Component {...pageProps} />)}</Fade>
}

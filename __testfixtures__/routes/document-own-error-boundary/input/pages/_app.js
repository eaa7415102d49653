import Boundary from '../components/Boundary'
export default function MyApp({ Component, pageProps }) {
  return <Boundary><Component {...pageProps} /></Boundary>
}

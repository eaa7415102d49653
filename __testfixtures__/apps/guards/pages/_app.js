import Boundary from '../components/boundary'
import { useStats } from '../components/stats'
import { BadgeProvider } from '../lib/badge'

export default function App({ Component, pageProps }) {
  useStats()
  const getLayout = Component.getLayout ?? ((page) => page)
  return (
    <Boundary>
      <BadgeProvider>{getLayout(<Component {...pageProps} />)}</BadgeProvider>
    </Boundary>
  )
}

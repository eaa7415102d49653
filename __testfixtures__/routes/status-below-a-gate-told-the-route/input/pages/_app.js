import { useRouter } from 'next/router'
import { Gate } from '../components/gate'
import { Open } from '../lib/open'

export default function App({ Component, pageProps }) {
  const { pathname } = useRouter()
  return (
    <Open.Provider value={pathname === '/login'}>
      <Gate>
        <Component {...pageProps} />
      </Gate>
    </Open.Provider>
  )
}

import { SessionProvider } from 'next-auth/react'
import { Door, Pass } from '../components/door'

export default function App({ Component, pageProps: { session, ...pageProps } }) {
  return (
    <SessionProvider session={session}>
      <Pass.Provider value={pageProps.pass}>
        <Door>
          <Component {...pageProps} />
        </Door>
      </Pass.Provider>
    </SessionProvider>
  )
}

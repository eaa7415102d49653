'use client'

import { SessionProvider } from 'next-auth/react'
import { Door, Pass } from '../components/door'
import { usePageProps } from '../lib/app-router/page-props'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  const pageProps = usePageProps()
  const { session } = pageProps
  return (
    <SessionProvider session={session}>
      <Pass.Provider value={pageProps.pass}>
        <Door>{children}</Door>
      </Pass.Provider>
    </SessionProvider>
  )
}

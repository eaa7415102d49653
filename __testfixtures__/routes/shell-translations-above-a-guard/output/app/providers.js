'use client'

import { SessionProvider, useSession } from 'next-auth/react'
import { IntlProvider } from 'react-intl'
import { usePageProps } from '../lib/app-router/page-props'

const Members = ({ children }) => (useSession().data ? children : <p>Sign in</p>)

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  const pageProps = usePageProps()
  return (
    <SessionProvider>
      <IntlProvider locale="en" messages={pageProps.messages}>
        <Members>{children}</Members>
      </IntlProvider>
    </SessionProvider>
  )
}

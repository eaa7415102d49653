import { SessionProvider, useSession } from 'next-auth/react'
import { IntlProvider } from 'react-intl'

const Members = ({ children }) => (useSession().data ? children : <p>Sign in</p>)

export default function App({ Component, pageProps }) {
  return (
    <SessionProvider session={pageProps.session}>
      <IntlProvider locale="en" messages={pageProps.messages}>
        <Members>
          <Component {...pageProps} />
        </Members>
      </IntlProvider>
    </SessionProvider>
  )
}

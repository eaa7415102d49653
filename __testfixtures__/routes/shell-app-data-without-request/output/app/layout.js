import { loadAppPropsWithoutRequest } from '../lib/app-router/app-props'
import { getInitialProps } from './initial-props'
import Providers from './providers'

export default async function RootLayout({ children }) {
  const appProps = await loadAppPropsWithoutRequest(getInitialProps)
  return (
    <html>
      <body>
        <Providers {...appProps}>{children}</Providers>
      </body>
    </html>
  )
}

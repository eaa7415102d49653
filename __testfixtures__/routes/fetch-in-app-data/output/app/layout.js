import { loadAppProps } from '../lib/app-router/app-props'
import { withFreshFetch } from '../lib/app-router/fresh-fetch'
import { getInitialProps } from './initial-props'
import Providers from './providers'

export default async function RootLayout({ children }) {
  const appProps = await loadAppProps(withFreshFetch(getInitialProps))
  return (
    <html>
      <body>
        <Providers {...appProps}>{children}</Providers>
      </body>
    </html>
  )
}

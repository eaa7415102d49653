import { PagePropsRoot } from '../lib/app-router/share-props'
import { loadAppProps } from '../lib/app-router/app-props'
import { RefreshOnBack } from '../lib/app-router/refresh-on-back'
import { getInitialProps } from './initial-props'
import Providers from './providers'

export default async function RootLayout({ children }) {
  const appProps = await loadAppProps(getInitialProps)
  return (
    <html>
      <body>
        <PagePropsRoot>
          <Providers {...appProps}>{children}</Providers>
        </PagePropsRoot>
        <RefreshOnBack />
      </body>
    </html>
  )
}

import { AppPropsRoot } from '../lib/app-router/app-props-per-page'
import { withFreshFetch } from '../lib/app-router/fresh-fetch'
import { RefreshOnBack } from '../lib/app-router/refresh-on-back'
import { getInitialProps } from './initial-props'
import Providers from './providers'

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <AppPropsRoot getInitialProps={withFreshFetch(getInitialProps)}>
          <Providers>{children}</Providers>
        </AppPropsRoot>
        <RefreshOnBack />
      </body>
    </html>
  )
}

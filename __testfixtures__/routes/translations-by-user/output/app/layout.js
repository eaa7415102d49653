import { PagePropsRoot } from '../lib/app-router/share-props'
import { RefreshOnBack } from '../lib/app-router/refresh-on-back'
import Providers from './providers'

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <PagePropsRoot keepsLast>
          <Providers>{children}</Providers>
        </PagePropsRoot>
        <RefreshOnBack />
      </body>
    </html>
  )
}

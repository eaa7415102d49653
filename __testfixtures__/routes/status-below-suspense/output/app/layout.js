import { PageStatus } from '../lib/app-router/page-status'
import { RefreshOnBack } from '../lib/app-router/refresh-on-back'
import { RetryBoundary } from '../lib/app-router/retry-on-search'
import Providers from './providers'

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <Providers>
          <RetryBoundary>{children}</RetryBoundary>
        </Providers>
        <PageStatus />
        <RefreshOnBack />
      </body>
    </html>
  )
}

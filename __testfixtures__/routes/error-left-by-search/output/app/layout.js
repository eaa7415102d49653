import { RetryBoundary } from '../lib/app-router/retry-on-search'
import { RefreshOnBack } from '../lib/app-router/refresh-on-back'
import Providers from './providers'

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <Providers>
          <RetryBoundary>{children}</RetryBoundary>
        </Providers>
        <RefreshOnBack />
      </body>
    </html>
  )
}

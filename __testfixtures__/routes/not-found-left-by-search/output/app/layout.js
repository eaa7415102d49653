import { RetryBoundary } from '../lib/app-router/retry-on-search'
import { RefreshOnBack } from '../lib/app-router/refresh-on-back'

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <RetryBoundary>{children}</RetryBoundary>
        <RefreshOnBack />
      </body>
    </html>
  )
}

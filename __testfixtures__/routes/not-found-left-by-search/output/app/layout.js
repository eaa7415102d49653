import { RetryBoundary } from '../lib/app-router/retry-on-search'

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <RetryBoundary>{children}</RetryBoundary>
      </body>
    </html>
  )
}

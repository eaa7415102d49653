import { PageStatus } from '../lib/app-router/page-status'
import Providers from './providers'

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <Providers>{children}</Providers>
        <PageStatus />
      </body>
    </html>
  )
}

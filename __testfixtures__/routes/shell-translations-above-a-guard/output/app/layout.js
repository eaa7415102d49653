import { PagePropsRoot } from '../lib/app-router/share-props'
import Providers from './providers'

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <PagePropsRoot keepsLast>
          <Providers>{children}</Providers>
        </PagePropsRoot>
      </body>
    </html>
  )
}

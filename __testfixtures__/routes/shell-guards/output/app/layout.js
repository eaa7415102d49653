import { PagePropsRoot } from '../lib/app-router/share-props'
import Providers from './providers'

// Stands for pages/_app and pages/_document. Routes that move later go below this layout too.
export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <PagePropsRoot>
          <Providers>{children}</Providers>
        </PagePropsRoot>
      </body>
    </html>
  )
}

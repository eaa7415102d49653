import { PagePropsRoot } from '../lib/app-router/share-props'
import { RefreshOnBack } from '../lib/app-router/refresh-on-back'
import App from './app'

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <PagePropsRoot>
          <App>{children}</App>
        </PagePropsRoot>
        <RefreshOnBack />
      </body>
    </html>
  )
}

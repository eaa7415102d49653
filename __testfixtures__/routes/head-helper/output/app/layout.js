import { HeadProvider } from '../lib/app-router/head-provider'
import { RefreshOnBack } from '../lib/app-router/refresh-on-back'
import App from './app'

export const metadata = {
  title: 'Orchard',
}

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <HeadProvider defaults={{ '/basket': { title: metadata.title } }}>
          <App>{children}</App>
        </HeadProvider>
        <RefreshOnBack />
      </body>
    </html>
  )
}

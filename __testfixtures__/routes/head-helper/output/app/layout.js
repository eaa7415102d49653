import { HeadProvider } from '../lib/app-router/head'
import { RefreshOnBack } from '../lib/app-router/refresh-on-back'
import Providers from './providers'

export const metadata = {
  title: 'Orchard',
}

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <HeadProvider>
          <Providers>{children}</Providers>
        </HeadProvider>
        <RefreshOnBack />
      </body>
    </html>
  )
}

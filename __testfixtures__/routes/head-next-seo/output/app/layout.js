import { HeadProvider } from '../lib/app-router/head'
import Providers from './providers'

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <HeadProvider>
          <Providers>{children}</Providers>
        </HeadProvider>
      </body>
    </html>
  )
}

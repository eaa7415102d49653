import { HeadProvider } from '../lib/app-router/head-provider'
import Providers from './providers'
import '../reset.css' // must come first
// Colours for the tide tables
import '../tides.css'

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

import Providers from './providers'
import { ClientInitColorSchemeScript } from './client-parts'

// Stands for pages/_app and pages/_document. Routes that move later go below this layout too.
export default function RootLayout({ children }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <meta name="emotion-insertion-point" content="" />
      </head>
      <body>
        <ClientInitColorSchemeScript />
        <Providers>{children}</Providers>
      </body>
    </html>
  )
}

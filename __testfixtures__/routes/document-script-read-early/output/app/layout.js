import { KeepAttributes } from '../lib/app-router/keep-attributes'
import Providers from './providers'

// Stands for pages/_app and pages/_document. Routes that move later go below this layout too.
export default function RootLayout({ children }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <script
          dangerouslySetInnerHTML={{
            __html:
              "document.documentElement.classList.add('dark'); window.settings = { region: 'north' }",
          }}
        />
      </head>
      <body>
        <KeepAttributes />
        <Providers>{children}</Providers>
      </body>
    </html>
  )
}

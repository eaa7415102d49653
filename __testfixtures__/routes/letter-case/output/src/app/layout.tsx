import type { ReactNode } from 'react'
import Providers from './root-providers'

// Stands for pages/_app and pages/_document. Routes that move later go below this layout too.
export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html>
      <body>
        <Providers>{children}</Providers>
      </body>
    </html>
  )
}

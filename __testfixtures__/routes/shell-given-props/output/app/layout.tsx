import type { ReactNode } from 'react'
import type { Metadata } from 'next'
import Providers from './providers'

export const metadata: Metadata = {
  title: 'Chandlery',
}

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

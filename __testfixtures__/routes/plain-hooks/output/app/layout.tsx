import type { ReactNode } from 'react'
import { RefreshOnBack } from '../lib/app-router/refresh-on-back'
import Providers from './providers'

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html>
      <body>
        <Providers>{children}</Providers>
        <RefreshOnBack />
      </body>
    </html>
  )
}

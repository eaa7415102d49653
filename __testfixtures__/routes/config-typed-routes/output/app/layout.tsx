import type { ReactNode } from 'react'
import { RefreshOnBack } from '../lib/app-router/refresh-on-back'

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html>
      <body>
        {children}
        <RefreshOnBack />
      </body>
    </html>
  )
}

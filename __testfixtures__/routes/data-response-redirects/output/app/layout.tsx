import type { ReactNode } from 'react'
import { RefreshOnBack } from '../lib/app-router/refresh-on-back'

// Stands for pages/_app and pages/_document. Routes that move later go below this layout too.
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

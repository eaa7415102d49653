import type { ReactNode } from 'react'
import { NavigationTracker } from '../lib/navigation/tracker'
import Providers from './providers'

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html>
      <body>
        <Providers>{children}</Providers>
        <NavigationTracker />
      </body>
    </html>
  )
}

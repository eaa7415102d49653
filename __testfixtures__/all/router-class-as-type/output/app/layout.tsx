import type { ReactNode } from 'react'
import { NavigationTracker } from '../lib/navigation/tracker'

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html>
      <body>
        {children}
        <NavigationTracker />
      </body>
    </html>
  )
}

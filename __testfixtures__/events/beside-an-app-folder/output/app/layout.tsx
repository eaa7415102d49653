import type { ReactNode } from 'react'
import { NavigationTracker } from '../lib/next-navigation/tracker'

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html>
      <body>
        <main>{children}</main>
        <NavigationTracker />
      </body>
    </html>
  )
}

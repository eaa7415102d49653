import type { ReactNode } from 'react'
import { NavigationTracker } from '../lib/navigation/tracker'
import App from './app'

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html>
      <body>
        <App>{children}</App>
        <NavigationTracker />
      </body>
    </html>
  )
}

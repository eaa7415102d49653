import { NavigationLoader } from '../lib/app-router/navigation-loader'
import { NavigationTracker } from '../lib/navigation/tracker'

export const dynamic = 'force-dynamic'

export default function RootLayout({ children }) {
  return (
    <html lang="en">
      <body>
        {children}
        <NavigationLoader />
        <NavigationTracker />
      </body>
    </html>
  )
}

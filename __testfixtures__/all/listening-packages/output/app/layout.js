import { PackageEvents } from '../lib/navigation/package-events'
import { NavigationTracker } from '../lib/navigation/tracker'
import Providers from './providers'

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <Providers>{children}</Providers>
        <NavigationTracker />
        <PackageEvents />
      </body>
    </html>
  )
}

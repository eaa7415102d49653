import { PackageEvents } from '../lib/navigation/package-events'
import { NavigationTracker } from '../lib/navigation/tracker'

// Stands for pages/_app and pages/_document. Routes that move later go below this layout too.
export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        {children}
        <NavigationTracker />
        <PackageEvents />
      </body>
    </html>
  )
}

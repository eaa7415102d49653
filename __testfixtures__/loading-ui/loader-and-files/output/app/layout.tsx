import { NavigationLoader } from '../lib/app-router/navigation-loader'
import { NavigationTracker } from '../lib/navigation/tracker'

export default function RootLayout({ children }: { children: React.ReactNode }) {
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

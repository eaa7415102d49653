import { RefreshOnBack } from '../lib/app-router/refresh-on-back'
import { NavigationTracker } from '../lib/navigation/tracker'

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        {children}
        <RefreshOnBack />
        <NavigationTracker />
      </body>
    </html>
  )
}

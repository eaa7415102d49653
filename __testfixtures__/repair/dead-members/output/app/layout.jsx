import { Progress } from '../components/Progress'
import { NavigationTracker } from '../lib/navigation/tracker'

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <Progress />
        {children}
        <NavigationTracker />
      </body>
    </html>
  )
}

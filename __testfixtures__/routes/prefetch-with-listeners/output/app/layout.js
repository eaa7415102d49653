import { NavigationTracker } from '../lib/navigation/tracker'
import App from './app'

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <App>{children}</App>
        <NavigationTracker />
      </body>
    </html>
  )
}

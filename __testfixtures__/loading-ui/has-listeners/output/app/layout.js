import App from './app'
import { NavigationTracker } from '../lib/navigation/tracker'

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

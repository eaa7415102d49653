import { NavigationTracker } from '../lib/navigation/tracker'

export default function Layout({ children }) {
  return (
    <html>
      <body>{children}<NavigationTracker /></body>
    </html>
  )
}

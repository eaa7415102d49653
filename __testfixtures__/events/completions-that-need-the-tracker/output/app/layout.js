import { NavigationTracker } from '../lib/navigation/tracker'

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        {children}
        <NavigationTracker />
      </body>
    </html>
  )
}

import { NavigationTracker } from '../lib/navigation/tracker'
import { Nav, Shelf } from './nav'

export default function Layout({ children }) {
  return (
    <html>
      <body>
        <Nav />
        <Shelf />
        {children}
        <NavigationTracker />
      </body>
    </html>
  )
}

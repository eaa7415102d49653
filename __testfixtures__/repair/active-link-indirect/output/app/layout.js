import { currentPath } from '../lib/current-path'
import { ActiveSidebar } from './active-sidebar'

export default async function RootLayout({ children }) {
  const path = await currentPath()
  return (
    <html>
      <body className={path === '/' ? 'home' : ''}>
        <ActiveSidebar />
        {children}
      </body>
    </html>
  )
}

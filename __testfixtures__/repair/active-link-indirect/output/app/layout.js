import { currentPath } from '../lib/current-path'
import { NavLinks } from './nav-links'

export default async function RootLayout({ children }) {
  const path = await currentPath()
  return (
    <html>
      <body className={path === '/' ? 'home' : ''}>
        <NavLinks />
        {children}
      </body>
    </html>
  )
}

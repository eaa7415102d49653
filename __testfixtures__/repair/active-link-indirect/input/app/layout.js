import { Sidebar } from '../components/Sidebar'
import { currentPath } from '../lib/current-path'

export default async function RootLayout({ children }) {
  const path = await currentPath()
  return (
    <html>
      <body className={path === '/' ? 'home' : ''}>
        <Sidebar active={path} />
        {children}
      </body>
    </html>
  )
}

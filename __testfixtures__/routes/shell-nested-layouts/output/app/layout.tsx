import type { ReactNode } from 'react'
import App from './app'
import '../site.css'

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html>
      <body>
        <App>{children}</App>
      </body>
    </html>
  )
}

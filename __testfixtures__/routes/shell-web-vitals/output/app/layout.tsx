import type { ReactNode } from 'react'
import App from './app'

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html>
      <body>
        <App>{children}</App>
      </body>
    </html>
  )
}

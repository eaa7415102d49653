import { RefreshOnBack } from '../lib/app-router/refresh-on-back'

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        {children}
        <RefreshOnBack />
      </body>
    </html>
  )
}

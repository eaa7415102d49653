import { HeadProvider } from '../lib/app-router/head'

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <HeadProvider>{children}</HeadProvider>
      </body>
    </html>
  )
}

import App from './app'
import { ClientInitColorSchemeScript } from './client-parts'

export default function RootLayout({ children }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <meta name="emotion-insertion-point" content="" />
      </head>
      <body>
        <ClientInitColorSchemeScript />
        <App>{children}</App>
      </body>
    </html>
  )
}

import { ClientInitColorSchemeScript } from './client-parts'

export default function RootLayout({ children }) {
  return (
    <html suppressHydrationWarning>
      <body>
        <ClientInitColorSchemeScript />
        {children}
      </body>
    </html>
  )
}

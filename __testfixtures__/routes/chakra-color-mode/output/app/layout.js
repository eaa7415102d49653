import { EmotionRegistry } from '../lib/app-router/emotion-registry'
import Providers from './providers'
import { ClientColorModeScript } from './client-parts'

export default function RootLayout({ children }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <body suppressHydrationWarning>
        <ClientColorModeScript />
        <EmotionRegistry>
          <Providers>{children}</Providers>
        </EmotionRegistry>
      </body>
    </html>
  )
}

import { EmotionRegistry } from '../lib/app-router/emotion-registry'
import App from './app'
import { ClientColorModeScript } from './client-parts'

export default function RootLayout({ children }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <body suppressHydrationWarning>
        <ClientColorModeScript />
        <EmotionRegistry>
          <App>{children}</App>
        </EmotionRegistry>
      </body>
    </html>
  )
}

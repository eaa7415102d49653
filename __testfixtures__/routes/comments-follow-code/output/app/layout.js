import { HeadProvider } from '../lib/app-router/head-provider'
import App from './app'
import '../reset.css' // must come first
// Colours for the tide tables
import '../tides.css'

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <HeadProvider>
          <App>{children}</App>
        </HeadProvider>
      </body>
    </html>
  )
}

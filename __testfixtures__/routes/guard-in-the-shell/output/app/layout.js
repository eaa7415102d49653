import { RefreshOnBack } from '../lib/app-router/refresh-on-back'
import App from './app'

// Stands for pages/_app and pages/_document. Routes that move later go below this layout too.
export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <App>{children}</App>
        <RefreshOnBack />
      </body>
    </html>
  )
}

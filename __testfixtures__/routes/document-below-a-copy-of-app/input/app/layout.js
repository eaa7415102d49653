import { Header } from '../components/frame'
import { AppProviders } from './providers'

export const metadata = { title: { default: 'Harbour', template: '%s | Harbour' } }

export default function Layout({ children }) {
  return (
    <html>
      <body>
        <AppProviders>
          <Header />
          <main>{children}</main>
        </AppProviders>
      </body>
    </html>
  )
}

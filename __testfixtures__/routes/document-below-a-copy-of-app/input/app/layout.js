import { Header, Providers } from '../components/frame'

export const metadata = { title: { default: 'Harbour', template: '%s | Harbour' } }

export default function Layout({ children }) {
  return (
    <html>
      <body>
        <Providers theme="dark">
          <Header />
          <main>{children}</main>
        </Providers>
      </body>
    </html>
  )
}

import Providers from './providers'
import '../reset.css' // must come first
// Colours for the tide tables
import '../tides.css'

export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <Providers>{children}</Providers>
      </body>
    </html>
  )
}

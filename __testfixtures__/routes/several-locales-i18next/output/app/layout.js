import { LocaleHtml } from '../lib/app-router/locale-html'
import Providers from './providers'

export default function RootLayout({ children }) {
  return (
    <LocaleHtml>
      <body>
        <Providers>{children}</Providers>
      </body>
    </LocaleHtml>
  )
}

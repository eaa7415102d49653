import { serverSideTranslations } from '../lib/translations'
import { RefreshOnBack } from '../lib/app-router/refresh-on-back'
import Providers from './providers'

export default async function RootLayout({ children }) {
  return (
    <html lang="en">
      <body>
        <Providers pageProps={await serverSideTranslations('en')}>
          {children}
        </Providers>
        <RefreshOnBack />
      </body>
    </html>
  )
}

import type { ReactNode } from 'react'
import { propsFrom } from '../lib/app-router/data-result'
import { RefreshOnBack } from '../lib/app-router/refresh-on-back'
import { getServerSideProps } from '../device-shared'
import Providers from './providers'

export default async function RootLayout({
  children,
}: {
  children: ReactNode
}) {
  const pageProps = await propsFrom(getServerSideProps)
  return (
    <html>
      <body>
        <Providers pageProps={pageProps}>{children}</Providers>
        <RefreshOnBack />
      </body>
    </html>
  )
}

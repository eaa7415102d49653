import type { ReactNode } from 'react'
import { PagePropsRoot } from '../lib/app-router/share-props'
import { loadAppProps } from '../lib/app-router/app-props'
import { RefreshOnBack } from '../lib/app-router/refresh-on-back'
import { getInitialProps } from './initial-props'
import Providers from './providers'

// Stands for pages/_app and pages/_document. Routes that move later go below this layout too.
export default async function RootLayout({
  children,
}: {
  children: ReactNode
}) {
  const appProps = await loadAppProps(getInitialProps)
  return (
    <html>
      <body>
        <PagePropsRoot>
          <Providers {...appProps}>{children}</Providers>
        </PagePropsRoot>
        <RefreshOnBack />
      </body>
    </html>
  )
}

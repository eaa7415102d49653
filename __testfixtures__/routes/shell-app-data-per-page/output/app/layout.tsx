import type { ReactNode } from 'react'
import { AppPropsRoot } from '../lib/app-router/app-props-per-page'
import { RefreshOnBack } from '../lib/app-router/refresh-on-back'
import { getInitialProps } from './initial-props'
import Providers from './providers'

// Stands for pages/_app and pages/_document. Routes that move later go below this layout too.
export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html>
      <body>
        <AppPropsRoot getInitialProps={getInitialProps}>
          <Providers>{children}</Providers>
        </AppPropsRoot>
        <RefreshOnBack />
      </body>
    </html>
  )
}

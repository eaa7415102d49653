import { HeadProvider } from '../lib/app-router/head-provider'
import { RefreshOnBack } from '../lib/app-router/refresh-on-back'

export const metadata = {
  title: 'Orchard',
}

// Stands for pages/_app and pages/_document. Routes that move later go below this layout too.
export default function RootLayout({ children }) {
  return (
    <html>
      <body>
        <HeadProvider defaults={{ '/trees/[id]': { title: metadata.title } }}>
          {children}
        </HeadProvider>
        <RefreshOnBack />
      </body>
    </html>
  )
}

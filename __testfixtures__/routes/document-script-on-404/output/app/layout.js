import { KeepAttributes } from '../lib/app-router/keep-attributes'
import { RerunScripts } from '../lib/app-router/rerun-scripts'
import Providers from './providers'

export default function RootLayout({ children }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <script dangerouslySetInnerHTML={{ __html: "document.documentElement.classList.add('dark'); window.settings = { region: 'north' }" }} />
      </head>
      <body>
        <KeepAttributes />
        <RerunScripts />
        <Providers>{children}</Providers>
      </body>
    </html>
  )
}

import { DefaultHead } from '../lib/app-router/default-head'
import { HeadProvider } from '../lib/app-router/head'

// Stands for pages/_app and pages/_document. Routes that move later go below this layout too.
export const metadata = {
  title: { default: 'Orchard', template: '%s | Orchard' },
  robots: 'index',
}

export default function RootLayout({ children }) {
  return (
    <html>
      <body><HeadProvider><DefaultHead routes={{ '/clock': { title: metadata.title } }} />{children}</HeadProvider></body>
    </html>
  )
}

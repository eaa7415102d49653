import type { ReactNode } from 'react'
import Script from 'next/script'
import { KeepAttributes } from '../lib/app-router/keep-attributes'

// Stands for pages/_app and pages/_document. Routes that move later go below this layout too.
export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <script id="theme">
          {`document.documentElement.dataset.theme = localStorage.theme`}
        </script>
      </head>
      <body>
        <KeepAttributes />
        {children}
        <Script src="/consent.js" strategy="beforeInteractive" />
      </body>
    </html>
  )
}

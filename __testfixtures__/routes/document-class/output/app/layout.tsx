import type { ReactNode } from 'react'
import Script from 'next/script'
import { FONT_URL } from '../lib/fonts'
import { StyledJsxRegistry } from '../lib/app-router/styled-jsx-registry'

export default function RootLayout({ children }: { children: ReactNode }) {
  const isLive = process.env.NODE_ENV === 'production'
  return (
    <html lang="de">
      <head>
        <link rel="stylesheet" href={FONT_URL} />
      </head>
      <body className="flex">
        <div id="__next">
          <StyledJsxRegistry>{children}</StyledJsxRegistry>
        </div>
        {isLive && <Script src="/count.js" strategy="beforeInteractive" />}
      </body>
    </html>
  )
}

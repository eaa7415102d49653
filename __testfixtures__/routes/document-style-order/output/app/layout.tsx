import type { ReactNode } from 'react'
import { EarlyStylesheet } from '../lib/app-router/early-stylesheet'
import '../site.css'

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <head>
        <link
          rel="stylesheet"
          href="https://fonts.googleapis.com/css2?family=Inter"
        />
        <EarlyStylesheet
          href="https://cdn.example.com/bootstrap.css"
          crossOrigin="anonymous"
        />
        <link rel="stylesheet" href="/print.css" media="print" />
      </head>
      <body>{children}</body>
    </html>
  )
}

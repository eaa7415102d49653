import type { ReactNode } from 'react'
import type { Metadata, Viewport } from 'next'
import Providers from './providers'

export const metadata: Metadata = {
  title: 'Orchard',
  description: 'Apples & pears',
  icons: { icon: [{ url: '/icon.png', type: 'image/png' }] },
  other: { 'msapplication-TileColor': '#0a0' },
}

export const viewport: Viewport = {
  themeColor: [
    { media: '(prefers-color-scheme: light)', color: '#fff' },
    { media: '(prefers-color-scheme: dark)', color: '#000' },
  ],
}

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html>
      <head>
        <link rel="preconnect" href="https://cdn.orchard.example" />
      </head>
      <body>
        <Providers>{children}</Providers>
      </body>
    </html>
  )
}

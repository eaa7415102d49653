/** @jsxImportSource react */
import type { Viewport } from 'next'
import type { ReactNode } from 'react'
import { EmotionFirst } from '../lib/app-router/emotion-first'
import Providers from './providers'
import '../site.css'

export const viewport: Viewport = {
  themeColor: '#fff',
}

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <EmotionFirst />
        <Providers>{children}</Providers>
      </body>
    </html>
  )
}

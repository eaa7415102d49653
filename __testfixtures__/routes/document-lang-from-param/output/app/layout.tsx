import type { ReactNode } from 'react'
import { DocumentHtml } from './html'

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <DocumentHtml>
      <body>{children}</body>
    </DocumentHtml>
  )
}

import type { ReactNode } from 'react'
import { Controls } from '../components/controls'
import { Nav } from '../components/nav'

export const dynamic = 'force-dynamic'

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <Nav />
        <Controls />
        {children}
      </body>
    </html>
  )
}

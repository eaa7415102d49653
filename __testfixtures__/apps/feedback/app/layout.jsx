import Link from 'next/link'
import { Jump } from '../components/jump'

export default function RootLayout({ children }) {
  return (
    <html lang="en">
      <body>
        <nav style={{ display: 'flex', gap: 16, alignItems: 'center' }}>
          <Link href="/">Home</Link>
          <Link href="/tides/dover">Dover tides</Link>
          <Link href="/greeting">Greeting</Link>
          <Link href="/log?day=2">Log</Link>
          <Jump />
        </nav>
        <main>{children}</main>
      </body>
    </html>
  )
}

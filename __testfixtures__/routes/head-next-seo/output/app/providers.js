'use client'

import Link from 'next/link'
import { DefaultSeo } from '../lib/seo'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  return (
    <>
      <DefaultSeo titleTemplate="%s | Trams" defaultTitle="Trams" description="Lines and fares" />
      <Link href="/">Start</Link>
      <Link href="/line">Line</Link>
      {children}
    </>
  )
}

import Head from 'next/head'
import type { ReactNode } from 'react'

interface FrameProps {
  title?: string
  children: ReactNode
}

export default function Frame({ title = 'Trams', children }: FrameProps) {
  const fullTitle = `${title} | City`
  return (
    <div>
      <Head>
        <title>{fullTitle}</title>
        <meta name="description" content="Lines and fares" />
      </Head>

      <main>{children}</main>
    </div>
  )
}

import Head from 'next/head'
import type { ReactNode } from 'react'

export default function Frame({ title, children }: { title: string; children: ReactNode }) {
  return (
    <main>
      <Head>
        <title>{`${title} | Trams`}</title>
      </Head>
      {children}
    </main>
  )
}

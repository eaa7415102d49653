'use client'

import Head from '../lib/app-router/head'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  return (
    <>
      <Head>
        <meta name="robots" content="index" />
        <meta property="og:site_name" content="Orchard" />
      </Head>
      {children}
    </>
  )
}

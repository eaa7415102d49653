'use client'

import Head from '../lib/app-router/head'

export default function App({ children }) {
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

import Head from 'next/head'

export default function Home() {
  return (
    <main>
      <Head>
        {/* Under 60 characters, or search results cut it */}
        <title>Tides</title>
        {/* Open Graph */}
        <meta property="og:title" content="Tides" />
        {/*
         * Shown in chat previews.
         * Keep it short.
         */}
        <meta property="og:description" content="High and low water" />
        {/* The map loads from here */}
        <link rel="preconnect" href="https://tiles.example.com" />
        {/* eslint-disable-next-line house/no-robots */}
        <meta name="robots" content="noindex" />
      </Head>
    </main>
  )
}

import Head from 'next/head'

export default function App({ Component, pageProps }) {
  return (
    <>
      <Head>
        <title>Orchard</title>
        <meta name="robots" content="index" />
        <meta property="og:site_name" content="Orchard" />
      </Head>
      <Component {...pageProps} />
    </>
  )
}

import Head from 'next/head'

export default function App({ Component, pageProps }) {
  return (
    <>
      <Head>
        <title>Trams</title>
        <link rel="stylesheet" href="/vendor.css" />
        <script async src="/count.js" />
      </Head>
      <Component {...pageProps} />
    </>
  )
}

import type { AppProps } from 'next/app'
import Head from 'next/head'
import Link from 'next/link'
import '../site.css'

const PATHS = ['/', '/about', '/counter', '/late/1', '/late/new', '/visit', '/visit?gone=1', '/posts/tides', '/chart']

export default function App({ Component, pageProps }: AppProps) {
  return (
    <>
      <Head>
        <title>Harbour</title>
        <meta name="description" content="Boats and tides" />
        <meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover" />
        <meta property="og:title" content="Harbour" key="og-title" />
        <link rel="stylesheet" href="/vendor.css" />
      </Head>
      <nav>
        {PATHS.map((path) => (
          <Link key={path} href={path}>
            {path}
          </Link>
        ))}
      </nav>
      <Component {...pageProps} />
    </>
  )
}

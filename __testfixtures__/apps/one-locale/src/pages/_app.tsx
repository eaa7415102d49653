import type { AppProps } from 'next/app'
import Head from 'next/head'
import Link from 'next/link'
import '../site.css'

const PATHS = ['/', '/fares', '/inbox', '/line', '/stop?name=Zoo', '/stop']

export default function App({ Component, pageProps }: AppProps) {
  return (
    <>
      <Head>
        <title>Trams</title>
        <meta name="description" content="Lines and fares" />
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

import type { AppProps } from 'next/app'
import Head from 'next/head'

const TAGLINE = 'Apples & pears'

export default function App({ Component, pageProps }: AppProps) {
  return (
    <div className="site">
      <Head>
        <title>Orchard</title>
        <meta name="description" content={TAGLINE} />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="/icon.png" type="image/png" />
      </Head>
      <Component {...pageProps} />
    </div>
  )
}

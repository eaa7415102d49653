import { Head, Html, Main, NextScript } from 'next/document'
import { Stamp } from '../components/stamp'
import { StatsTag } from '../components/stats'
import Year from '../components/year'
import { settings } from '../lib/settings'

export default function Document() {
  return (
    <Html lang="en">
      <Head>
        <Stamp />
        <Year owner={settings} />
        <StatsTag />
      </Head>
      <body>
        <Main />
        <NextScript />
      </body>
    </Html>
  )
}

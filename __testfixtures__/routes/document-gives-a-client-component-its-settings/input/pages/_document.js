import { Head, Html, Main, NextScript } from 'next/document'
import Banner from '../components/banner'
import { settings } from '../lib/settings'

export default function Document() {
  return (
    <Html>
      <Head />
      <body>
        <Banner settings={settings} />
        <Main />
        <NextScript />
      </body>
    </Html>
  )
}

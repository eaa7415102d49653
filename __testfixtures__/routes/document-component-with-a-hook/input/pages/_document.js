import { Head, Html, Main, NextScript } from 'next/document'
import Banner from '../components/banner'

export default function Document() {
  return (
    <Html>
      <Head />
      <body>
        <Banner />
        <Main />
        <NextScript />
      </body>
    </Html>
  )
}

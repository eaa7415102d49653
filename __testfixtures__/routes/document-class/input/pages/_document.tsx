import Document, { Head, Html, Main, NextScript, type DocumentContext } from 'next/document'
import Script from 'next/script'
import { FONT_URL } from '../lib/fonts'

export default class SiteDocument extends Document<{ isLive: boolean }> {
  static async getInitialProps(context: DocumentContext) {
    const isLive = process.env.NODE_ENV === 'production'
    return { ...(await Document.getInitialProps(context)), isLive }
  }

  render() {
    const { isLive } = this.props
    return (
      <Html lang="de">
        <Head>
          <link rel="stylesheet" href={FONT_URL} />
        </Head>
        <body className="flex">
          <Main />
          <NextScript />
          {isLive && <Script src="/count.js" strategy="beforeInteractive" />}
        </body>
      </Html>
    )
  }
}

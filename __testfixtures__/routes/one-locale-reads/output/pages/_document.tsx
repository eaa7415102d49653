import Document, { Head, Html, Main, NextScript } from 'next/document'
import { locale } from '../lib/locale'

export default class Page extends Document {
  render() {
    return (
      <Html lang={locale} data-locale={locale}>
        <Head />
        <body>
          <Main />
          <NextScript />
        </body>
      </Html>
    )
  }
}

import Document, { Head, Html, Main, NextScript, type DocumentContext } from 'next/document'

export default class Site extends Document<{ lang?: string }> {
  static async getInitialProps(ctx: DocumentContext) {
    const initialProps = await Document.getInitialProps(ctx)
    const { locale = 'en' } = ctx.query
    return { ...initialProps, lang: locale }
  }

  render() {
    const { lang } = this.props
    const direction = this.props.__NEXT_DATA__.query.locale === 'ar' ? 'rtl' : 'ltr'
    return (
      <Html lang={lang} dir={direction} className="paper">
        <Head />
        <body>
          <Main />
          <NextScript />
        </body>
      </Html>
    )
  }
}

import Document, { Head, Html, Main, NextScript } from 'next/document'

export default class Page extends Document {
  render() {
    const language = this.props.__NEXT_DATA__.locale
    return (
      <Html lang={language} data-locale={this.props.locale}>
        <Head />
        <body>
          <Main />
          <NextScript />
        </body>
      </Html>
    )
  }
}

import { extractCritical } from '@emotion/server'
import Document, { Head, Html, Main, NextScript } from 'next/document'

export default class ShopDocument extends Document {
  static async getInitialProps(ctx) {
    const page = await Document.getInitialProps(ctx)
    return { ...page, ...extractCritical(page.html) }
  }

  render() {
    const { ids } = this.props
    return (
      <Html>
        <Head>
          <style data-emotion-css={ids.join(' ')} dangerouslySetInnerHTML={{ __html: this.props.css }} />
        </Head>
        <body>
          <Main />
          <NextScript />
        </body>
      </Html>
    )
  }
}

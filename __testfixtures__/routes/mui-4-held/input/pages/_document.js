import { ServerStyleSheets } from '@material-ui/core/styles'
import Document from 'next/document'
import { Head, Html, Main, NextScript } from 'next/document'

export default class ShopDocument extends Document {
  static async getInitialProps(ctx) {
    const sheets = new ServerStyleSheets()
    const render = ctx.renderPage
    ctx.renderPage = () => render({ enhanceApp: (App) => (props) => sheets.collect(<App {...props} />) })
    return { ...(await Document.getInitialProps(ctx)), styles: sheets.getStyleElement() }
  }

  render() {
    return (
      <Html>
        <Head />
        <body>
          <Main />
          <NextScript />
        </body>
      </Html>
    )
  }
}

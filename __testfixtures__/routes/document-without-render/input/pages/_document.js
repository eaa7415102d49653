import Document from 'next/document'
import { ServerStyleSheet } from 'styled-components'

export default class StyledDocument extends Document {
  static async getInitialProps(ctx) {
    const sheet = new ServerStyleSheet()
    const { renderPage } = ctx
    try {
      ctx.renderPage = () => renderPage({ enhanceApp: (App) => (props) => sheet.collectStyles(<App {...props} />) })
      const props = await super.getInitialProps(ctx)
      return { ...props, styles: [props.styles, sheet.getStyleElement()] }
    } finally {
      sheet.seal()
    }
  }
}

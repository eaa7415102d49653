import { ServerStyleSheet } from 'styled-components'

export const withSheet = (Base) =>
  class extends Base {
    static async getInitialProps(ctx) {
      const sheet = new ServerStyleSheet()
      const { renderPage } = ctx
      ctx.renderPage = () => renderPage({ enhanceApp: (App) => (props) => sheet.collectStyles(<App {...props} />) })
      return { ...(await Base.getInitialProps(ctx)), rules: sheet.getStyleElement() }
    }
  }

import Document, { Head, Html, Main, NextScript } from 'next/document'
import { withSheet } from '../lib/with-sheet'

class Site extends Document {
  renderIcon(size) {
    return <link rel="icon" href={`/icon-${size}.png`} />
  }

  render = () => (
    <Html lang="en">
      <Head>
        {this.renderIcon(32)}
        {this.props.rules}
      </Head>
      <body>
        <Main />
        <NextScript />
      </body>
    </Html>
  )
}

export const SiteDocument = withSheet(Site)

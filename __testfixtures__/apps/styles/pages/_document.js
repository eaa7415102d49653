import createEmotionServer from '@emotion/server/create-instance'
import Document, { Head, Html, Main, NextScript } from 'next/document'
import { ServerStyleSheet } from 'styled-components'
import { makeCache } from '../lib/cache'

export default function PaintDocument({ emotionStyleTags }) {
  return (
    <Html lang="en">
      <Head>
        <meta name="emotion-insertion-point" content="" />
        {emotionStyleTags}
      </Head>
      <body>
        <Main />
        <NextScript />
      </body>
    </Html>
  )
}

PaintDocument.getInitialProps = async (ctx) => {
  const { renderPage } = ctx
  const sheet = new ServerStyleSheet()
  const cache = makeCache()
  const server = createEmotionServer(cache)
  ctx.renderPage = () =>
    renderPage({ enhanceApp: (App) => (props) => sheet.collectStyles(<App {...props} emotionCache={cache} />) })
  const page = await Document.getInitialProps(ctx)
  const emotionStyleTags = server
    .extractCriticalToChunks(page.html)
    .styles.map(({ key, ids, css }) => (
      <style key={key} data-emotion={[key, ...ids].join(' ')} dangerouslySetInnerHTML={{ __html: css }} />
    ))
  return { ...page, emotionStyleTags, styles: [page.styles, sheet.getStyleElement()] }
}

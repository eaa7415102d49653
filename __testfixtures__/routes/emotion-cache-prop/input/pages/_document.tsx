import createEmotionServer from '@emotion/server/create-instance'
import type { AppType } from 'next/app'
import Document, { Head, Html, Main, NextScript, type DocumentContext, type DocumentProps } from 'next/document'
import * as React from 'react'
import { makeCache } from '../lib/cache'
import type { ShopProps } from './_app'

interface ShopDocumentProps extends DocumentProps {
  emotionStyleTags: React.ReactNode
}

export default class ShopDocument extends Document<ShopDocumentProps> {
  render() {
    return (
      <Html lang="en">
        <Head>
          <meta name="theme-color" content="#fff" />
          {/* The collected rules go first. */}
          {(this.props as ShopDocumentProps).emotionStyleTags}
        </Head>
        <body>
          <Main />
          <NextScript />
        </body>
      </Html>
    )
  }
}

// Runs on the server only.
ShopDocument.getInitialProps = async (ctx: DocumentContext) => {
  const render = ctx.renderPage
  const cache = makeCache()
  const { extractCriticalToChunks } = createEmotionServer(cache)
  ctx.renderPage = () =>
    render({
      enhanceApp: (App: React.ComponentType<React.ComponentProps<AppType> & ShopProps>) =>
        function WithCache(props) {
          return <App emotionCache={cache} {...props} />
        },
    })
  const page = await Document.getInitialProps(ctx)
  const emotionStyleTags = extractCriticalToChunks(page.html).styles.map(({ key, ids, css }) => (
    // eslint-disable-next-line react/no-danger
    <style key={key} data-emotion={[key, ...ids].join(' ')} dangerouslySetInnerHTML={{ __html: css }} />
  ))
  return { ...page, emotionStyleTags }
}

import { Head, Html, Main, NextScript } from 'next/document'
import Script from 'next/script'

export default function Document() {
  return (
    <Html lang="en">
      <Head>
        <meta charSet="utf-8" />
        <meta name="theme-color" content="#003366" />
        <link rel="stylesheet" href="/reset.css" />
        <Script id="boot" strategy="beforeInteractive">
          {'window.order = 1 < 2 && ["document"]'}
        </Script>
      </Head>
      <body>
        <Main />
        <NextScript />
      </body>
    </Html>
  )
}

import { Head, Html, Main, NextScript } from 'next/document'
import Script from 'next/script'

export default function Document() {
  return (
    <Html lang="en">
      <Head>
        <Script id="theme" strategy="beforeInteractive">
          {`document.documentElement.dataset.theme = localStorage.theme`}
        </Script>
      </Head>
      <body>
        <Main />
        <NextScript />
        <Script src="/consent.js" strategy="beforeInteractive" />
      </body>
    </Html>
  )
}

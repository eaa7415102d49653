import { Head, Html, Main, NextScript } from 'next/document'

export default function Document() {
  return (
    <Html>
      <Head>
        <meta name="theme-color" media="(prefers-color-scheme: light)" content="#fff" />
        <meta name="theme-color" media="(prefers-color-scheme: dark)" content="#000" />
        <meta name="msapplication-TileColor" content="#0a0" />
        <link rel="preconnect" href="https://cdn.orchard.example" />
      </Head>
      <body>
        <Main />
        <NextScript />
      </body>
    </Html>
  )
}

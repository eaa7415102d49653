import { Head, Html, Main, NextScript } from 'next/document'

export default function Document({ locale }) {
  return (
    <Html lang={locale} dir={locale === 'he' ? 'rtl' : 'ltr'}>
      <Head />
      <body>
        <Main />
        <NextScript />
      </body>
    </Html>
  )
}

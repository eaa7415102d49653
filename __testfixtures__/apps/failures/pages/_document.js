import { Head, Html, Main, NextScript } from 'next/document'

const THEME = "document.documentElement.classList.add('dark'); window.ran = [...(window.ran ?? []), 'head']"

export default function Document({ __NEXT_DATA__ }) {
  return (
    <Html lang={__NEXT_DATA__.query.language ?? 'en'} className="paper">
      <Head>
        <script dangerouslySetInnerHTML={{ __html: THEME }} />
      </Head>
      <body>
        <Main />
        <NextScript />
        <script src="/units.js" />
        <script dangerouslySetInnerHTML={{ __html: "document.body.dataset.size = 'large'; window.ran.push('body')" }} />
      </body>
    </Html>
  )
}

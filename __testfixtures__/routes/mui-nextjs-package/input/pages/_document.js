import { DocumentHeadTags, documentGetInitialProps } from '@mui/material-nextjs/v15-pagesRouter'
import { getInitColorSchemeScript } from '@mui/material/styles'
import { Head, Html, Main, NextScript } from 'next/document'

export default function ShopDocument(props) {
  return (
    <Html lang="en">
      <Head>
        <DocumentHeadTags {...props} />
      </Head>
      <body>
        {getInitColorSchemeScript({ defaultMode: 'system' })}
        <Main />
        <NextScript />
      </body>
    </Html>
  )
}

ShopDocument.getInitialProps = (ctx) => documentGetInitialProps(ctx)

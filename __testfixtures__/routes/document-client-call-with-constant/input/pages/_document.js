import { getInitColorSchemeScript } from '@mui/material/styles'
import { Head, Html, Main, NextScript } from 'next/document'

export default function Document() {
  const defaultMode = 'system'
  return (
    <Html>
      <Head />
      <body>
        {getInitColorSchemeScript({ defaultMode })}
        <Main />
        <NextScript />
      </body>
    </Html>
  )
}

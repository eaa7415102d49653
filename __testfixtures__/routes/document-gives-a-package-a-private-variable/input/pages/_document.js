import { Head, Html, Main, NextScript } from 'next/document'
import { Counter } from 'react-counter'

const key = process.env.COUNTER_KEY

export default function Document() {
  return (
    <Html>
      <Head />
      <body>
        <Counter apiKey={key} />
        <Main />
        <NextScript />
      </body>
    </Html>
  )
}

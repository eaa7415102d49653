import type { AppProps } from 'next/app'
import { useState } from 'react'

type Props = AppProps & { Component: { theme?: string } }

function Themed({ Component, pageProps, router }: Props) {
  const [chosen] = useState('light')
  return (
    <main className={Component.theme ?? chosen}>
      <Component {...pageProps} key={router.pathname} />
    </main>
  )
}

const App = (props: Props) => (
  <div>
    <Themed {...props} />
  </div>
)

export default App

import { useState } from 'react'

export default function App({ Component, pageProps }) {
  const [unit] = useState('m')
  return (
    <>
      <header>Tides</header>
      <Component {...pageProps} unit={unit} />
    </>
  )
}

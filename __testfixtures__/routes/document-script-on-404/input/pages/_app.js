import { useState } from 'react'

export default function App({ Component, pageProps }) {
  const [isOpen, setOpen] = useState(false)
  return (
    <>
      <button onClick={() => setOpen(!isOpen)}>{isOpen ? 'Close' : 'Menu'}</button>
      <Component {...pageProps} />
    </>
  )
}

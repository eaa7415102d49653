import { useEffect, useState } from 'react'

export default function App({ Component, pageProps }) {
  const [isMounted, setMounted] = useState(false)
  useEffect(() => setMounted(true), [])
  return <div>{isMounted && <Component {...pageProps} />}</div>
}

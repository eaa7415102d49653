import { useEffect } from 'react'

export default function App({ Component, pageProps, router }) {
  useEffect(() => console.log('landed on', router.asPath), [router])
  useEffect(() => console.log('now on', router.pathname), [router.pathname])

  return <Component {...pageProps} />
}

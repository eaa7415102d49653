import type { AppProps } from 'next/app'
import { useEffect } from 'react'

export default function App({ Component, pageProps, router }: AppProps) {
  useEffect(() => {
    const report = () => console.log(router.pathname)
    router.events.on('routeChangeComplete', report)
    return () => router.events.off('routeChangeComplete', report)
  }, [router])

  return <Component {...pageProps} key={router.route} />
}

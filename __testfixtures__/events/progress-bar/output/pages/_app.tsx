import type { AppProps } from 'next/app'
import { useEffect, useState } from 'react'
import { navigationEvents } from '../lib/navigation/events'
import { relayPagesRouter } from '../lib/navigation/pages-router'

relayPagesRouter()

export default function App({ Component, pageProps }: AppProps) {
  const [isBusy, setIsBusy] = useState(false)

  useEffect(() => {
    // Shallow changes are instant.
    const start = (_url: string, { shallow }: { shallow: boolean }) => {
      setIsBusy(!shallow)
    }
    function stop() {
      setIsBusy(false)
    }
    navigationEvents.on('routeChangeStart', start)
    navigationEvents.on('routeChangeComplete', stop)
    navigationEvents.on('routeChangeError', stop)
    return () => {
      navigationEvents.off('routeChangeStart', start)
      navigationEvents.off('routeChangeComplete', stop)
      navigationEvents.off('routeChangeError', stop)
    }
  }, [])

  return isBusy ? <progress /> : <Component {...pageProps} />
}
